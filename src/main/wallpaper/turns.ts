import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError } from '../../shared/errors';
import { Queue } from '../../shared/queue';

/** A turn may run several of the desktop's tools, each of which gets ten seconds. */
const TURN_LIMIT_MS = 60_000;

/** Runs changes to the desktop one at a time. One that fails or never ends does not hold up the next. */
export class Turns {
  readonly #queue = new Queue();

  /** Work that was given up on cannot be stopped. `onLate` is called if it ends after all. */
  constructor(private readonly onLate: () => void) {}

  take<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#queue.run(() => this.#limit(work()));
  }

  async #limit<Result>(working: Promise<Result>): Promise<Result> {
    const result = await within(TURN_LIMIT_MS, working);
    if (result !== TIMED_OUT) return result;
    working.then(this.onLate, () => undefined);
    throw new CodedError(
      'unsupported_desktop',
      'Your desktop did not answer within a minute. Try again, or run "oddshell wallpaper off".',
    );
  }
}
