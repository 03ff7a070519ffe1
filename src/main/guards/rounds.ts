const INTERVALS_MS = {
  close: 1000,
  /** For what is there all day and does little, where pings would be most of the cost. */
  light: 4000,
};

export type Vigilance = keyof typeof INTERVALS_MS | 'none';

/** Times the watchdog's checks. A bundle can cause a change of vigilance, so none may put a check off. */
export class Rounds {
  #vigilance: Vigilance = 'none';
  #lastAtMs = 0;
  #timer?: NodeJS.Timeout;

  constructor(private readonly check: () => void) {}

  keep(vigilance: Vigilance): void {
    if (this.#vigilance === 'none') this.#lastAtMs = performance.now();
    this.#vigilance = vigilance;
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    if (this.#vigilance === 'none') return;
    const dueInMs = this.#lastAtMs + INTERVALS_MS[this.#vigilance] - performance.now();
    this.#timer = setTimeout(
      () => {
        this.#lastAtMs = performance.now();
        this.#schedule();
        this.check();
      },
      Math.max(0, dueInMs),
    );
  }
}
