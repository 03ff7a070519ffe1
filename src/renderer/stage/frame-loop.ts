import { TICK_MS } from './pacing';

/** Calls `onFrame` in step with the display, and no more often than `maxFps`. */
export class FrameLoop {
  maxFps: number | null = null;
  #request?: number;
  #lastMs?: number;
  #dueMs = 0;

  constructor(private readonly onFrame: (elapsedMs: number) => void) {}

  /** The time that a frame is meant to have. */
  get budgetMs(): number {
    return this.maxFps ? 1000 / this.maxFps : TICK_MS;
  }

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
    if (this.maxFps && nowMs < this.#dueMs - TICK_MS / 4) return;
    this.#dueMs = Math.max(this.#dueMs + this.budgetMs, nowMs + this.budgetMs / 2);
    const elapsedMs = nowMs - (this.#lastMs ?? nowMs - TICK_MS);
    this.#lastMs = nowMs;
    this.onFrame(elapsedMs);
  };
}
