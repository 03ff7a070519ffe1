import type { Size } from '../../../shared/geometry';

/** Past the two headers, and aligned for the X server. */
export const PIXELS_OFFSET = 64;
const INFO_HEADER_BYTES = 40;
const BITS_A_PIXEL = 32;

/** A black BMP file. Of the formats that Qt always reads, only this has the X server's order of bytes. */
export function emptyBitmap({ width, height }: Size): Buffer {
  const file = Buffer.alloc(PIXELS_OFFSET + (width * height * BITS_A_PIXEL) / 8);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(PIXELS_OFFSET, 10);
  file.writeUInt32LE(INFO_HEADER_BYTES, 14);
  file.writeInt32LE(width, 18);
  // A negative height puts the top row first.
  file.writeInt32LE(-height, 22);
  file.writeUInt16LE(1, 26);
  file.writeUInt16LE(BITS_A_PIXEL, 28);
  return file;
}
