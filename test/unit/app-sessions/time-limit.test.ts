import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  inTime,
  SILENCE_LIMIT_MS,
  whileProgressing,
} from '../../../src/main/app-sessions/time-limit';

const never = new Promise<never>(() => undefined);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  ['a call that never settles', () => inTime(never)],
  ['work that takes no step', () => whileProgressing(never, async () => 0)],
  ['work that stops half way', () => whileProgressing(never, async () => 7)],
  ['a page that does not even count its steps', () => whileProgressing(never, () => never)],
])('%s is given up', async (_, start) => {
  const failure = start().catch((error: Error) => error.message);
  await vi.advanceTimersByTimeAsync(2 * SILENCE_LIMIT_MS);
  expect(await failure).toContain('did not answer');
});

test('slow work is waited for as long as it takes steps', async () => {
  const slow = new Promise((done) => setTimeout(done, 50 * SILENCE_LIMIT_MS, 'copied'));
  const result = whileProgressing(slow, async () => Date.now());
  await vi.runAllTimersAsync();
  expect(await result).toBe('copied');
});
