import { expect, test } from 'vitest';
import { helpers } from '../../../src/renderer/stage/helpers';

const valuesOf = (pick: () => number) => [...new Set(Array.from({ length: 500 }, pick))].sort();

test('irand leaves out its upper limit, and randInt includes it', () => {
  expect(valuesOf(() => helpers.irand(1, 3))).toEqual([1, 2]);
  expect(valuesOf(() => helpers.randInt(1, 3))).toEqual([1, 2, 3]);
});

test('colours mix by channel, and are truncated', () => {
  expect(helpers.lerpColor(0xff0000, 0x0000ff, 0.5)).toBe(0x7f007f);
});

test('noise is smooth and repeatable', () => {
  expect(helpers.noise(1.3, 2.1)).toBe(helpers.noise(1.3, 2.1));
  expect(helpers.noise(1.3001, 2.1)).toBeCloseTo(helpers.noise(1.3, 2.1), 2);
});
