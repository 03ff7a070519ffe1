/** Runs work one piece at a time, in the order given. A failure goes to its own caller, and stops no other. */
export class Queue {
  #tail: Promise<unknown> = Promise.resolve();

  run<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const result = this.#tail.then(work);
    this.#tail = result.catch(() => undefined);
    return result;
  }

  /** Resolves once all the work given so far has ended, well or badly. */
  async settled(): Promise<void> {
    await this.#tail;
  }
}

/** A queue for each key, kept for as long as it has work. */
export class KeyedQueue {
  readonly #queues = new Map<string, { queue: Queue; length: number }>();

  get isBusy(): boolean {
    return this.#queues.size > 0;
  }

  run<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const entry = this.#queues.get(key) ?? { queue: new Queue(), length: 0 };
    this.#queues.set(key, entry);
    entry.length += 1;
    return entry.queue.run(work).finally(() => {
      entry.length -= 1;
      if (entry.length === 0) this.#queues.delete(key);
    });
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#queues.values()].map(({ queue }) => queue.settled()));
  }
}
