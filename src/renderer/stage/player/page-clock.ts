import type { View } from '../../frame/scheme-gaps';

/** A shorter timeout is a way to yield, and not a way to draw. */
const SHORTEST_PACED_MS = 4;
/** What a quick timer misses between frames is made up for, so motion keeps its speed. A stall is not. */
const MOST_FRAMES_OWED = 2;
/** Enough for `await sleep(16)` in a loop to have come round to its next timer. */
const MICROTASK_TURNS = 4;

interface Timer {
  run: () => void;
  dueMs: number;
  /** Only for one that repeats. */
  periodMs?: number;
  nativeId?: number;
}

export interface Beat {
  isRunning: boolean;
  budgetMs: number;
}

/**
 * Takes over a window's frames, timers and endless animations. Whatever could draw more often than
 * the frame cap runs only in `tick`, and with no ticks the page stands still.
 */
export class PageClock {
  readonly #frames = new Map<number, FrameRequestCallback>();
  readonly #timers = new Map<number, Timer>();
  readonly #rates = new WeakMap<Animation, number>();
  #lastId = 0;
  /** While a timer is run late, the time at which it was due. One that it sets counts from then. */
  #owedMs?: number;

  constructor(
    private readonly view: View,
    private readonly beat: Beat,
  ) {
    const set =
      (repeats: boolean) =>
      (handler: unknown, delay?: unknown, ...args: unknown[]): number => {
        const delayMs = Math.max(repeats ? SHORTEST_PACED_MS : 0, Number(delay) || 0);
        const run = (): unknown =>
          typeof handler === 'function'
            ? Reflect.apply(handler, view, args)
            : view.eval(String(handler));
        const timer = {
          run,
          dueMs: this.#startOf(delayMs) + delayMs,
          periodMs: repeats ? delayMs : undefined,
        };
        const id = (this.#lastId += 1);
        this.#timers.set(id, timer);
        this.#arm(id, timer, delayMs);
        return id;
      };
    const clear = (id: unknown): void => {
      clearTimeout(this.#timers.get(Number(id))?.nativeId);
      this.#timers.delete(Number(id));
    };
    const request = (callback: FrameRequestCallback): number => {
      this.#frames.set((this.#lastId += 1), callback);
      return this.#lastId;
    };
    const cancel = (id: number): void => void this.#frames.delete(id);
    Object.assign(view, {
      ...{
        setTimeout: set(false),
        setInterval: set(true),
        clearTimeout: clear,
        clearInterval: clear,
      },
      ...{ requestAnimationFrame: request, webkitRequestAnimationFrame: request },
      ...{ cancelAnimationFrame: cancel, webkitCancelAnimationFrame: cancel },
    });
    view.addEventListener('pagehide', () => [...this.#timers.keys()].forEach(clear));
  }

  /** It waits only for microtasks, so all of it is in the frame that it began in. */
  async tick(elapsedMs: number): Promise<void> {
    await this.#catchUp();
    const frameMs = this.view.performance.now();
    for (const [id, callback] of [...this.#frames]) {
      if (this.#frames.delete(id)) this.#guard(() => callback(frameMs));
    }
    for (const animation of this.view.document.getAnimations()) this.#advance(animation, elapsedMs);
  }

  async #catchUp(): Promise<void> {
    const nowMs = performance.now();
    const { budgetMs } = this.beat;
    // Catching up must not make a heavy page later still.
    do {
      const due = [...this.#timers].filter(
        ([, { nativeId, dueMs }]) => nativeId === undefined && dueMs <= nowMs,
      );
      if (due.length === 0) return;
      for (const [id, timer] of due.sort(([, a], [, b]) => a.dueMs - b.dueMs)) {
        this.#owedMs = Math.max(timer.dueMs, nowMs - MOST_FRAMES_OWED * budgetMs);
        this.#fire(id, timer);
        for (let turn = 0; turn < MICROTASK_TURNS; turn += 1) await Promise.resolve();
        this.#owedMs = undefined;
      }
    } while (performance.now() - nowMs < budgetMs / 2);
  }

  #isPaced(delayMs: number): boolean {
    return delayMs >= SHORTEST_PACED_MS && delayMs < this.beat.budgetMs;
  }

  #startOf(delayMs: number): number {
    return (this.#isPaced(delayMs) ? this.#owedMs : undefined) ?? performance.now();
  }

  /** A timer that is slower than the frame rate limit uses `setTimeout`. A faster one fires with the frames. */
  #arm(id: number, timer: Timer, delayMs: number): void {
    if (this.#isPaced(delayMs)) return;
    timer.nativeId = setTimeout(() => {
      timer.nativeId = undefined;
      if (this.beat.isRunning) this.#fire(id, timer);
    }, timer.dueMs - performance.now());
  }

  #fire(id: number, timer: Timer): void {
    if (!this.#timers.has(id)) return;
    const { periodMs } = timer;
    if (periodMs === undefined) this.#timers.delete(id);
    else {
      const missed = Math.max(0, Math.floor((this.#startOf(periodMs) - timer.dueMs) / periodMs));
      timer.dueMs += (1 + missed) * periodMs;
      this.#arm(id, timer, periodMs);
    }
    this.#guard(timer.run);
  }

  /** Unlike `pause()`, a rate of zero leaves the page's own `animation-play-state` in charge. */
  #advance(animation: Animation, elapsedMs: number): void {
    if (animation.playState !== 'running' || animation.effect?.getTiming().iterations !== Infinity)
      return;
    if (animation.playbackRate !== 0) {
      this.#rates.set(animation, animation.playbackRate);
      animation.playbackRate = 0;
    }
    animation.currentTime =
      Number(animation.currentTime) + elapsedMs * (this.#rates.get(animation) ?? 0);
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.view.reportError(error);
    }
  }
}
