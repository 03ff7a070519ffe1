interface Job {
  work: () => Promise<void>;
  waiters: Set<(done: Promise<void>) => void>;
}

/** Runs jobs one at a time, the one that was last asked for first. One that nobody waits for is dropped. */
export class NewestFirst {
  /** In the order in which they were last asked for. */
  readonly #waiting = new Map<string, Job>();
  #running?: { key: string; done: Promise<void> };

  /** Callers with the same key share one run. A job that has started is finished. */
  run(key: string, work: Job['work'], signal: AbortSignal): Promise<void> {
    if (this.#running?.key === key) return this.#running.done;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job = this.#waiting.get(key) ?? { work, waiters: new Set() };
      job.waiters.add(resolve);
      this.#waiting.delete(key);
      this.#waiting.set(key, job);
      signal.addEventListener('abort', () => {
        job.waiters.delete(resolve);
        if (job.waiters.size === 0 && this.#waiting.get(key) === job) this.#waiting.delete(key);
        reject(signal.reason as Error);
      });
      this.#startNext();
    });
  }

  #startNext(): void {
    const newest = this.#running ? undefined : [...this.#waiting].at(-1);
    if (!newest) return;
    const [key, { work, waiters }] = newest;
    this.#waiting.delete(key);
    const done = work().finally(() => {
      this.#running = undefined;
      this.#startNext();
    });
    this.#running = { key, done };
    for (const resolve of waiters) resolve(done);
  }
}
