/** Lets through a burst of `perSecond`, and after that `perSecond` a second. */
export class RateLimit {
  #fullAtMs = 0;

  constructor(private readonly perSecond: number) {}

  /** For things that can be dropped. */
  allows(nowMs = performance.now()): boolean {
    const isAllowed = this.#fullAtMs - nowMs < 1000;
    if (isAllowed) this.reserve(nowMs);
    return isAllowed;
  }

  /** For things that must not be. Gives how long to wait first. */
  reserve(nowMs = performance.now()): number {
    this.#fullAtMs = Math.max(this.#fullAtMs, nowMs) + 1000 / this.perSecond;
    return this.backlogMs(nowMs);
  }

  backlogMs(nowMs = performance.now()): number {
    return Math.max(0, this.#fullAtMs - nowMs - 1000);
  }
}
