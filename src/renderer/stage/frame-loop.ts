import { TICK_MS } from './pacing';

/** Calls `onFrame` at most once every `budgetMs`, in step with the display. */
export class FrameLoop {
  budgetMs = 1000 / 30;
  #request?: number;
  #lastMs?: number;
  #dueMs = 0;

  constructor(private readonly onFrame: (elapsedMs: number) => void) {}

  start(): void {
    this.#request ??= requestAnimationFrame(this.#step);
  }

  stop(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#lastMs = undefined;
  }

  readonly #step = (nowMs: number): void => {
    this.#request = requestAnimationFrame(this.#step);
    // A display's clock jitters, and a frame that comes a hair early must not wait a whole refresh.
    if (nowMs < this.#dueMs - TICK_MS / 4) return;
    this.#dueMs = Math.max(this.#dueMs + this.budgetMs, nowMs + this.budgetMs / 2);
    const elapsedMs = nowMs - (this.#lastMs ?? nowMs - TICK_MS);
    this.#lastMs = nowMs;
    this.onFrame(elapsedMs);
  };
}
