import { expect, test } from 'vitest';
import { nextZoom } from '../../../../src/shared/zoom';

test('zoom goes to the next step from any factor, and stops at each end', () => {
  expect([1, 1.2, 3].map((factor) => nextZoom(factor, 'in'))).toEqual([1.1, 1.25, 3]);
  expect([1, 1.2, 0.5].map((factor) => nextZoom(factor, 'out'))).toEqual([0.9, 1.1, 0.5]);
});
