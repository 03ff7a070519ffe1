import { expect, test } from 'vitest';
import { BackOff } from '../../../src/shared/back-off';

test('the first crash waits for nothing, repeats wait ever longer, and a steady minute forgives', () => {
  const backOff = new BackOff();
  let nowMs = 0;
  const crashAfter = (ranMs: number) => {
    const waitMs = backOff.nextWaitMs((nowMs += ranMs));
    nowMs += waitMs;
    return waitMs / 1000;
  };
  expect([...Array(9).fill(10), 61_000].map(crashAfter)).toEqual([
    0, 1, 2, 4, 8, 16, 32, 60, 60, 0,
  ]);
});
