// Whether Chromium can show a picture or a video, judged without it: the CLI has no decoder.
import { CustomSource, EncodedPacketSink, Input, MATROSKA, MP4, QTFF, WEBM } from 'mediabunny';
import { SaxesParser } from 'saxes';
import { CodedError, messageOf } from '../../../shared/errors';
import type { MediaFacts } from '../../../shared/imported';
import { PICTURE_FORMATS } from '../../../shared/media-formats';
import { decodeText } from '../text';
import { describeUnusable } from '../unusable';
import { MIB } from '../wp/limits';
import { isPictureCutShort, isVideoCutShort } from './cut-short';
import { MAX_DECODED_PIXELS, MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from './limits';
import { pictureSize } from './picture-size';
import { rangesOf } from './ranges';
import { contentTypeIn, readRange, type SourceFile } from './source-files';

/** Those that Electron decodes on every computer. HEVC needs a GPU that has it. */
const PLAYABLE_CODECS = ['avc', 'vp8', 'vp9', 'av1'];
const CODEC_NAMES = new Map([
  ['avc', 'H.264'],
  ['vp8', 'VP8'],
  ['vp9', 'VP9'],
  ['av1', 'AV1'],
  ['hevc', 'HEVC (H.265)'],
  ['prores', 'ProRes'],
  ['mp4v', 'MPEG-4 Part 2 (mp4v)'],
]);
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const IS_CUT_SHORT = 'is cut short. Copy or download it again.';
const CONVERT_VIDEO = 'Convert it to an MP4 in H.264, or to a WebM in VP9.';

const refusal = ({ name }: SourceFile, rest: string): CodedError =>
  new CodedError('unsupported_media', `"${name}" ${rest}`);

/** For a file that is named as a picture or a video, and whose content is of another type. */
export function notMedia(file: SourceFile, type: string): CodedError {
  if (type === 'unknown')
    return refusal(file, 'is damaged, or is no picture or video. Copy or download it again.');
  const isErrorPage = type === 'html';
  return refusal(
    file,
    isErrorPage
      ? 'is a web page, which a download may leave in place of a file. Download it again.'
      : describeUnusable(type),
  );
}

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

export async function checkVideo(file: SourceFile): Promise<MediaFacts> {
  const ranges = rangesOf(file);
  const source = new CustomSource({
    getSize: () => file.sizeBytes,
    read: (start, end) => ranges.read(start, end),
    prefetchProfile: 'fileSystem',
  });
  const input = new Input({ source, formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    if (!(await input.canRead())) throw refusal(file, `is no MP4 or WebM video. ${CONVERT_VIDEO}`);
    if (await isVideoCutShort(ranges)) throw refusal(file, IS_CUT_SHORT);
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw refusal(file, 'holds no moving picture, or is cut short. Get it again.');
    const codec = (await track.getCodec()) ?? String(await track.getInternalCodecId());
    const name = CODEC_NAMES.get(codec) ?? codec;
    if (!PLAYABLE_CODECS.includes(codec)) {
      throw refusal(
        file,
        `is encoded with ${name}, which Oddshell cannot decode. ${CONVERT_VIDEO}`,
      );
    }
    if (!(await new EncodedPacketSink(track).getFirstPacket())) throw new Error('No frames');
    return {
      format: `${(await input.getFormat()).name} (${name})`,
      width: await track.getDisplayWidth(),
      height: await track.getDisplayHeight(),
      durationS: (await track.getDurationFromMetadata()) ?? (await track.computeDuration()),
    };
  } catch (error) {
    throw error instanceof CodedError
      ? error
      : refusal(file, 'is damaged or cut short. Get it again.');
  } finally {
    input.dispose();
    await ranges.close?.();
  }
}
