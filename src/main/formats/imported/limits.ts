import { MIB } from '../wp/limits';

export const MAX_PACKAGE_FILES = 10_000;
/** A video alone, or all of a package. */
export const MAX_PACKAGE_BYTES = 4096 * MIB;
/** A picture is decoded whole, at four bytes a pixel. */
export const MAX_PICTURE_BYTES = 200 * MIB;
export const MAX_PICTURE_PIXELS = 150_000_000;
/** HEIC, JPEG XL and TIFF take 13 bytes a pixel to decode, and a page may have 1.5 GB. */
export const MAX_DECODED_PIXELS = 80_000_000;
/** The largest manifest, and as much of a page or a script as is searched. */
export const MAX_TEXT_BYTES = 8 * MIB;
