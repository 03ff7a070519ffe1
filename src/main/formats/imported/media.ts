// Whether Chromium can show a picture or a video, judged without it: the CLI has no decoder.
import { imageSize } from 'image-size';
import { CustomSource, EncodedPacketSink, Input, MATROSKA, MP4, QTFF, WEBM } from 'mediabunny';
import { CodedError } from '../../../shared/errors';
import type { MediaFacts } from '../../../shared/imported';
import { describeUnusable } from '../unusable';
import { MIB } from '../wp/limits';
import { isPictureCutShort, isVideoCutShort } from './cut-short';
import { MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from './limits';
import { rangesOf } from './ranges';
import { readRange, type SourceFile } from './source-files';

const PICTURE_NAMES = new Map(
  Object.entries({ png: 'PNG', jpg: 'JPEG', webp: 'WebP', gif: 'GIF', bmp: 'BMP', avif: 'AVIF' }),
);
/** From this EXIF orientation on, a picture is stored on its side. */
const FIRST_SIDEWAYS_ORIENTATION = 5;
/** A photograph's size comes after its thumbnail and colour profile. */
const PICTURE_HEADER_BYTES = 8 * MIB;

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
  const header = await readRange(file, 0, PICTURE_HEADER_BYTES);
  const { type = '', width = 0, height = 0, orientation = 1 } = measure(header) ?? {};
  const format = PICTURE_NAMES.get(type);
  if (!format || width * height === 0) {
    const found = type && !format;
    const what = found ? `is a ${type.toUpperCase()} picture` : 'is damaged, or is no picture';
    throw refusal(file, `${what}. Save it as PNG, JPEG, WebP, AVIF or GIF.`);
  }
  if (file.sizeBytes > MAX_PICTURE_BYTES || width * height > MAX_PICTURE_PIXELS) {
    throw new CodedError(
      'too_large',
      `"${file.name}" is too large: a picture may have ${MAX_PICTURE_BYTES / MIB} MiB and ${MAX_PICTURE_PIXELS / 1_000_000} megapixels. Scale it down.`,
    );
  }
  const whole = header.length < file.sizeBytes ? await readRange(file, 0, Infinity) : header;
  if (await isPictureCutShort(type, whole)) throw refusal(file, IS_CUT_SHORT);
  return orientation < FIRST_SIDEWAYS_ORIENTATION
    ? { format, width, height }
    : { format, width: height, height: width };
}

function measure(header: Buffer): ReturnType<typeof imageSize> | undefined {
  try {
    return imageSize(header);
  } catch {
    return undefined;
  }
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
