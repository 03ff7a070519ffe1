import type { Size } from '../../../shared/geometry';

/** Squares are counted, not pixels, so that a sparse field of stars is a picture. */
const COLUMNS = 80;
/** Out of 255. Anything dimmer passes for black on a display. */
const BRIGHTEST_BLACK = 12;
/** More than a line of small print takes, and less than a clock. */
const LEAST_LIT_SHARE = 0.01;

/** Takes four bytes a pixel, with alpha last. The rim is left out: scroll and progress bars lie there. */
export function isNearlyBlack(pixels: Uint8Array, { width, height }: Size): boolean {
  const side = Math.ceil(width / COLUMNS);
  const lit = new Set<number>();
  for (let y = side; y < height - side; y += 1) {
    for (let x = side; x < width - side; x += 1) {
      const at = 4 * (y * width + x);
      const level = Math.max(pixels[at] ?? 0, pixels[at + 1] ?? 0, pixels[at + 2] ?? 0);
      if (level > BRIGHTEST_BLACK) lit.add(Math.floor(y / side) * COLUMNS + Math.floor(x / side));
    }
  }
  return lit.size * side ** 2 < LEAST_LIT_SHARE * width * height;
}
