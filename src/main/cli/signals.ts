import { constants } from 'node:os';

let onInterrupt: ((exit: () => never) => void) | undefined;

/** A signal ends Node without its exit handlers, which stop the processes that we started. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      const exit = (): never => process.exit(128 + constants.signals[signal]);
      const handler = onInterrupt ?? exit;
      // A second signal ends it at once.
      onInterrupt = undefined;
      handler(exit);
    });
  }
}

/** For a verb that runs until Ctrl+C, and then ends in its own time. */
export function untilInterrupted(): Promise<undefined> {
  return new Promise((resolve) => (onInterrupt = () => resolve(undefined)));
}

/** Gives the way to run `cleanUp`. If Ctrl+C comes first, it runs then, and the process ends. */
export function evenIfInterrupted(cleanUp: () => Promise<void>): () => Promise<void> {
  let cleaning: Promise<void> | undefined;
  onInterrupt = (exit) => void (cleaning = (cleaning ?? cleanUp()).finally(exit));
  return () => (cleaning ??= cleanUp().finally(() => (onInterrupt = undefined)));
}
