import { expect, test } from 'vitest';
import { isNearlyBlack } from '../../../src/main/authoring/smoke/darkness';

const SIZE = { width: 640, height: 360 };

test.each<[string, boolean, (x: number, y: number) => number | boolean]>([
  ['noise too dim to see', true, (x, y) => ((x + y) % 8) / 255],
  ['bars along its edges', true, (x, y) => y < 3 || x > 633],
  ['a few small words', true, (x, y) => x > 20 && x < 90 && y > 25 && y < 32],
  ['a clock', false, (x, y) => x > 270 && x < 370 && y > 160 && y < 190 && x % 4 === 0],
  ['sixty stars', false, (x, y) => x % 64 === 30 && y % 60 === 30],
  ['a night sky', false, (_, y) => y / 3000],
])('whether a black page with %s is nearly black: %s', (_, expected, light) => {
  const pixels = new Uint8Array(4 * SIZE.width * SIZE.height).fill(255);
  for (let at = 0; at < pixels.length / 4; at += 1) {
    const level = 255 * Number(light(at % SIZE.width, Math.floor(at / SIZE.width)));
    pixels.fill(level, 4 * at, 4 * at + 3);
  }
  expect(isNearlyBlack(pixels, SIZE)).toBe(expected);
});
