// Turns a HEIC, a JPEG XL or a TIFF into a picture that Chromium shows, with its colour profile.
import {
  ColorSpace,
  initializeImageMagick,
  MagickFormat,
  MagickImage,
  MagickReadSettings,
} from '@imagemagick/magick-wasm';
import { messageOf, type Outcome } from '../../../shared/errors';
import { DECODER_FILE } from '../../../shared/media-formats';
import { HOST_PATH } from '../../../shared/urls';

export interface DecodeCall {
  file: Blob;
  /** From `contentTypeOf`. */
  type: string;
}

/** Left to itself, ImageMagick would choose among hundreds of decoders. */
const FORMATS: Record<string, MagickFormat | undefined> = {
  heic: MagickFormat.Heic,
  jxl: MagickFormat.Jxl,
  tif: MagickFormat.Tiff,
};

const HEIC_TRANSFORMS = /irot|imir|clap/;
const HEIC_HEADER_BYTES = 64 * 1024;

/** A PNG loses nothing, but takes too long to write for a photo of more pixels. */
const MOST_PNG_PIXELS = 2_100_000;
/** For a PNG, the tens are zlib's level. A JPEG of 90 or more keeps its colours at full resolution. */
const PNG = { format: MagickFormat.Png, type: 'image/png', quality: 10 };
const JPEG = { format: MagickFormat.Jpeg, type: 'image/jpeg', quality: 95 };

async function decode({ file, type }: DecodeCall): Promise<Blob> {
  const packed = (await fetch(`${HOST_PATH}/${DECODER_FILE}`)).body;
  const unpacked = new Response(packed?.pipeThrough(new DecompressionStream('gzip')));
  await initializeImageMagick(new Uint8Array(await unpacked.arrayBuffer()));

  const settings = new MagickReadSettings({ format: FORMATS[type], frameIndex: 0, frameCount: 1 });
  // A HEIC turns itself, and its EXIF only repeats that. But some converters write the EXIF alone.
  if (type === 'heic' && !HEIC_TRANSFORMS.test(await file.slice(0, HEIC_HEADER_BYTES).text()))
    settings.setDefine(MagickFormat.Heic, 'preserve-orientation', true);
  const image = MagickImage.create(new Uint8Array(await file.arrayBuffer()), settings);
  image.autoOrient();
  // Its rotation has been applied, and Chromium would apply it again.
  image.removeProfile('exif');
  if (image.colorSpace !== ColorSpace.sRGB && image.colorSpace !== ColorSpace.Gray) {
    // CMYK, or the linear light of a JPEG XL. The profile does not describe what comes out.
    image.removeProfile('icc');
    image.colorSpace = ColorSpace.sRGB;
  }
  image.depth = 8;
  const isPhoto = image.width * image.height > MOST_PNG_PIXELS && image.isOpaque;
  const written = isPhoto ? JPEG : PNG;
  image.quality = written.quality;
  return image.write(written.format, (bytes) => new Blob([bytes.slice()], { type: written.type }));
}

addEventListener('message', ({ data }: MessageEvent<DecodeCall>) => {
  const answer = (outcome: Outcome<Blob>): void => postMessage(outcome);
  decode(data).then(
    (value) => answer({ ok: true, value }),
    (error: unknown) => {
      const reason = messageOf(error).replace(/\.?\s*(`.*)?@.*/s, '');
      const message = `Its picture cannot be decoded (${reason}). Export it as a PNG or a JPEG, and choose that.`;
      answer({ ok: false, code: 'cannot_run', message });
    },
  );
});
