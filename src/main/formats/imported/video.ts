// Whether Chromium can play a video, judged without it: the CLI has no decoder.
import {
  CustomSource,
  EncodedPacketSink,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type InputVideoTrack,
} from 'mediabunny';
import { CodedError } from '../../../shared/errors';
import { contentTypeOf, HEAD_BYTES } from '../../../shared/file-content';
import type { MediaFacts } from '../../../shared/imported';
import { PICTURE_FORMATS, VIDEO_FORMATS } from '../../../shared/media-formats';
import type { Conversion } from '../candidate';
import { isVideoCutShort } from './cut-short';
import { rangesOf } from './ranges';
import { HAS_NO_PICTURE, IS_CUT_SHORT, notMedia, refusal } from './refusals';
import type { SourceFile } from './source-files';

/** Those that Electron decodes on every computer. */
const PLAYABLE_CODECS = ['avc', 'vp8', 'vp9', 'av1'];
const CODEC_NAMES: Record<string, string | undefined> = {
  avc: 'H.264',
  vp8: 'VP8',
  vp9: 'VP9',
  av1: 'AV1',
  hevc: 'HEVC (H.265)',
  prores: 'ProRes',
  mp4v: 'MPEG-4 Part 2',
  jpeg: 'Motion JPEG',
};
const HDR_TRANSFERS = ['pq', 'hlg'];

export type Obstacle = Pick<Conversion, 'reason' | 'needs'>;

export interface Video {
  /** Of a foreign container, only the format is known. */
  facts: Partial<MediaFacts>;
  obstacle?: Obstacle;
}

export async function checkVideo(file: SourceFile): Promise<Video> {
  const ranges = rangesOf(file);
  const source = new CustomSource({
    getSize: () => file.sizeBytes,
    read: (start, end) => ranges.read(start, end),
    prefetchProfile: 'fileSystem',
  });
  const input = new Input({ source, formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    const type = await contentTypeOf(await ranges.read(0, HEAD_BYTES));
    const format = VIDEO_FORMATS[type];
    const picture = PICTURE_FORMATS[type];
    if (picture)
      throw refusal(file, `is a ${picture.name} picture, and no video. Add it by itself.`);
    if (!format) throw notMedia(file, type);
    // Early QuickTime files lack the box by which the parser knows one.
    if (format.isForeign ?? !(await input.canRead()))
      return {
        facts: { format: format.name },
        obstacle: { reason: `is in the ${format.name} format` },
      };

    if (await isVideoCutShort(ranges)) throw refusal(file, IS_CUT_SHORT);
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw refusal(file, HAS_NO_PICTURE);
    if (!(await new EncodedPacketSink(track).getFirstPacket({ metadataOnly: true })))
      throw new Error('No frames');
    const codec = (await track.getCodec()) ?? String(await track.getInternalCodecId());
    const facts = {
      format: `${format.name} (${CODEC_NAMES[codec] ?? codec})`,
      width: await track.getDisplayWidth(),
      height: await track.getDisplayHeight(),
      durationS: (await track.getDurationFromMetadata()) ?? (await track.computeDuration()),
    };
    return { facts, obstacle: await obstacleIn(track, codec, facts) };
  } catch (error) {
    throw error instanceof CodedError
      ? error
      : refusal(file, 'is damaged or cut short. Get it again.');
  } finally {
    input.dispose();
    await ranges.close?.();
  }
}

async function obstacleIn(
  track: InputVideoTrack,
  codec: string,
  { width, height }: MediaFacts,
): Promise<Obstacle | undefined> {
  const isPlayable = PLAYABLE_CODECS.includes(codec);
  const encoded = `is encoded with ${CODEC_NAMES[codec] ?? codec}`;
  if (!isPlayable && codec !== 'hevc') return { reason: encoded };
  // Its type is the DOM's, which the main process lacks.
  const { matrix, transfer } = (await track.getColorSpace()) as {
    matrix?: string;
    transfer?: string;
  };
  // Without a GPU, Chromium reads RGB as if it were YUV, and does not map HDR to the screen's range.
  if (matrix === 'rgb') return { reason: 'has RGB colours, which would come out wrong' };
  const isHdr = HDR_TRANSFERS.includes(transfer ?? '');
  if (isPlayable && !isHdr) return undefined;
  const needs = { codec: (await track.getCodecParameterString()) ?? '', width, height, isHdr };
  if (isPlayable) return { reason: 'has HDR colours, which come out dull without a GPU', needs };
  return { reason: `${encoded}, which only some GPUs decode`, needs };
}
