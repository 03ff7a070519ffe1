import { constants } from 'node:os';

let onInterrupt: (() => void) | undefined;

/** A signal ends Node without its exit handlers, which stop the processes that we started. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (!onInterrupt) process.exit(128 + constants.signals[signal]);
      onInterrupt();
      onInterrupt = undefined;
    });
  }
}

/** For a verb that runs until Ctrl+C, and then ends in its own time. A second one ends it at once. */
export function untilInterrupted(): Promise<undefined> {
  return new Promise((resolve) => (onInterrupt = () => resolve(undefined)));
}
