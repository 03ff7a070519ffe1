// Whether a picture can be shown, judged by its structure: the main process decodes none.
import { SaxesParser } from 'saxes';
import { CodedError, messageOf } from '../../../shared/errors';
import type { MediaFacts } from '../../../shared/imported';
import { PICTURE_FORMATS } from '../../../shared/media-formats';
import { decodeText } from '../text';
import { MIB } from '../wp/limits';
import { isPictureCutShort } from './cut-short';
import { MAX_DECODED_PIXELS, MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from './limits';
import { pictureSize } from './picture-size';
import { IS_CUT_SHORT, notMedia, refusal } from './refusals';
import { contentTypeIn, readRange, type SourceFile } from './source-files';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export async function checkPicture(file: SourceFile): Promise<MediaFacts> {
  const type = await contentTypeIn(file);
  const format = PICTURE_FORMATS[type];
  if (!format) throw notMedia(file, type);
  const mostPixels = format.isForeign ? MAX_DECODED_PIXELS : MAX_PICTURE_PIXELS;
  const tooLarge = new CodedError(
    'too_large',
    `"${file.name}" is too large: a ${format.name} picture may have ${MAX_PICTURE_BYTES / MIB} MiB and ${mostPixels / 1_000_000} megapixels. Scale it down.`,
  );
  if (file.sizeBytes > MAX_PICTURE_BYTES) throw tooLarge;
  const bytes = await readRange(file, 0, Infinity);
  const size = pictureSize(type, bytes);
  if (!size) throw refusal(file, `is a damaged ${format.name} picture. Copy or download it again.`);
  // A drawing has only as many pixels as the screen.
  if (type !== 'svg' && size.width * size.height > mostPixels) throw tooLarge;
  if (await isPictureCutShort(type, bytes)) throw refusal(file, IS_CUT_SHORT);
  if (type === 'svg') assertDrawable(file, bytes);
  return { format: format.name, ...size };
}

/** A browser draws nothing of an SVG that is not well-formed XML in SVG's namespace. */
function assertDrawable(file: SourceFile, bytes: Buffer): void {
  const parser = new SaxesParser({ xmlns: true });
  let namespace: string | undefined;
  parser.on('opentag', ({ uri }) => (namespace ??= uri));
  // Illustrator declares entities, which this parser would take for unknown.
  parser.on('doctype', (doctype) => {
    for (const [, name = '', , value = ''] of doctype.matchAll(
      /<!ENTITY\s+(\S+)\s+(["'])(.*?)\2/gs,
    ))
      parser.ENTITIES[name] = value;
  });
  try {
    parser.write(decodeText(bytes).text).close();
  } catch (error) {
    throw refusal(file, `is a damaged SVG picture (${messageOf(error)}). Export it again.`);
  }
  if (namespace !== SVG_NAMESPACE)
    throw refusal(
      file,
      `is an SVG picture that no browser draws. Add xmlns="${SVG_NAMESPACE}" to its first tag.`,
    );
}
