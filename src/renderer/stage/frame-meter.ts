import { tellShell } from '../frame/shell-link';

const REPORT_INTERVAL_MS = 500;

/** Tells an author what the scene's ticks and drawing cost. */
export class FrameMeter {
  #frames = 0;
  #elapsedMs = 0;
  #workMs = 0;

  sample(elapsedMs: number, workMs: number): void {
    this.#frames += 1;
    this.#elapsedMs += elapsedMs;
    this.#workMs += workMs;
    if (this.#elapsedMs < REPORT_INTERVAL_MS) return;
    const fps = (1000 * this.#frames) / this.#elapsedMs;
    tellShell({ oddshell: 'frameTime', workMs: this.#workMs / this.#frames, fps });
    this.#frames = this.#elapsedMs = this.#workMs = 0;
  }
}
