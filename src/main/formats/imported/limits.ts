import { CodedError } from '../../../shared/errors';
import { MIB } from '../wp/limits';

export const MAX_PACKAGE_FILES = 10_000;
/** A video alone, or all of a package. */
export const MAX_PACKAGE_BYTES = 4096 * MIB;
/** Before it is converted. A minute of ProRes in 4K is 6 GB. */
export const MAX_UNCONVERTED_BYTES = 64 * 1024 * MIB;
/** A picture is decoded whole, at four bytes a pixel. */
export const MAX_PICTURE_BYTES = 200 * MIB;
export const MAX_PICTURE_PIXELS = 150_000_000;
/** HEIC, JPEG XL and TIFF take 13 bytes a pixel to decode, and a page may have 1.5 GB. */
export const MAX_DECODED_PIXELS = 80_000_000;
/** The largest manifest, and as much of a page or a script as is searched. */
export const MAX_TEXT_BYTES = 8 * MIB;

export function assertWithinLimit(
  title: string,
  files: { sizeBytes: number }[],
  limitBytes = MAX_PACKAGE_BYTES,
): void {
  if (files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0) <= limitBytes) return;
  throw new CodedError(
    'too_large',
    `"${title}" is too large: the limit is ${limitBytes / MIB / 1024} GiB. Shorten its video, or remove its largest files.`,
  );
}
