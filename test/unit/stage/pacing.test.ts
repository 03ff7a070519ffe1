import { expect, test } from 'vitest';
import { PerfMeter, ticksFor } from '../../../src/renderer/stage/pacing';

test.each([15, 30, 60, 144])('at %i frames a second, a second holds 60 units of dt', (fps) => {
  const { count, dt } = ticksFor(1000 / fps, 1000 / fps);
  expect(dt).toBeLessThanOrEqual(2.5);
  expect(count * dt * fps).toBeCloseTo(60);
});

test('a stall does not make a scene jump', () => {
  expect(ticksFor(5000, 1000 / 30)).toEqual({ count: 1, dt: 2.5 });
});

test.each([
  ['a cap of 15 that is met', 67, 3, 67, 'high'],
  ['heavy frames that still arrive in time', 33, 20, 33, 'normal'],
  ['frames that come late', 60, 55, 33, 'low'],
])('%s', (_, frameMs, workMs, budgetMs, tier) => {
  const meter = new PerfMeter();
  for (let frame = 0; frame < 200; frame += 1) meter.sample(frameMs, workMs, budgetMs);
  expect(meter.tier).toBe(tier);
});
