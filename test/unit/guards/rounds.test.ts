import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Rounds } from '../../../src/main/guards/rounds';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  [['close', 'close'], 12],
  [['light', 'light'], 3],
  [['light', 'close'], 12],
  [['none', 'none'], 0],
] as const)('being told %j over and over leaves %i checks in 12 seconds', (turns, count) => {
  const check = vi.fn();
  const rounds = new Rounds(check);
  for (let n = 0; n < 120; n++) {
    rounds.keep(turns[n % 2]);
    vi.advanceTimersByTime(100);
  }
  expect(check).toHaveBeenCalledTimes(count);
});
