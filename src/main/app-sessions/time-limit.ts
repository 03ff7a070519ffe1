// Chromium's storage calls never settle if a renderer hangs or another page holds a database.
import { TIMED_OUT, within } from '../../shared/deadline';

export const SILENCE_LIMIT_MS = 20_000;

const silence = (): Error =>
  new Error(`the browser's storage did not answer for ${SILENCE_LIMIT_MS / 1000} seconds`);

export async function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const result = await within(SILENCE_LIMIT_MS, work);
  if (result === TIMED_OUT) throw silence();
  return result;
}

/** Gigabytes take minutes to copy, so the limit is on the time between two steps. */
export async function whileProgressing<Result>(
  work: Promise<Result>,
  countSteps: () => Promise<number>,
): Promise<Result> {
  for (let before = 0; ;) {
    const result = await within(SILENCE_LIMIT_MS, work);
    if (result !== TIMED_OUT) return result;
    const steps = await inTime(countSteps());
    if (steps === before) throw silence();
    before = steps;
  }
}
