import type { WidgetPace } from '../../shared/frame-messages';
import { lastBeatMs } from '../frame/beat';
import { isDrift } from './drift';

const STILL_FPS = 1;
/** It divides the usual frame rates, so its steps fall on their beat. */
const DRIFT_FPS = 10;

/**
 * Keeps a widget's endless animations on the scene's beat, and holds them and its frames while it
 * cannot be seen. Animations that end are left alone, as the widget may be waiting for them.
 */
export class WidgetMotion {
  #pace: WidgetPace = {
    maxFps: null,
    isSeen: true,
    isStill: false,
    isSlowed: false,
    mayHaveGpu: true,
  };
  /** The easing that we gave each, to tell it from one of the widget's own. */
  readonly #easings = new WeakMap<Animation, string>();
  readonly #drifts = new WeakMap<AnimationEffect, boolean>();
  readonly #heldRates = new WeakMap<Animation, number>();
  readonly #heldFrames = new Map<number, FrameRequestCallback>();
  readonly #requestFrame = requestAnimationFrame.bind(window);
  #awaitsBeat = false;

  constructor() {
    Object.defineProperties(document, {
      hidden: {
        get: () => !this.#pace.isSeen || Reflect.get(Document.prototype, 'hidden', document),
      },
      visibilityState: { get: () => (document.hidden ? 'hidden' : 'visible') },
    });
    addEventListener('animationstart', () => this.#paceAll(), { capture: true });
    const pace = (animation: Animation): void => this.#paceOne(animation);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its `this`
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      pace(animation);
      return animation;
    };

    const cancel = cancelAnimationFrame;
    window.requestAnimationFrame = (callback) => {
      const id = this.#requestFrame((nowMs) => {
        if (this.#pace.isSeen && this.#frameCap === null) return callback(nowMs);
        this.#heldFrames.set(id, callback);
        this.#releaseOnBeat();
      });
      return id;
    };
    window.cancelAnimationFrame = (id) => {
      this.#heldFrames.delete(id);
      cancel(id);
    };
  }

  keep(pace: WidgetPace): void {
    const wasSeen = this.#pace.isSeen;
    this.#pace = pace;
    if (wasSeen !== pace.isSeen) document.dispatchEvent(new Event('visibilitychange'));
    this.#paceAll();
    this.#releaseOnBeat();
  }

  get #frameCap(): number | null {
    const { isStill, isSlowed, maxFps } = this.#pace;
    return isStill ? STILL_FPS : isSlowed ? maxFps : null;
  }

  #releaseOnBeat(): void {
    if (!this.#pace.isSeen || this.#awaitsBeat) return;
    this.#awaitsBeat = true;
    const [cap, nowMs] = [this.#frameCap, performance.now()];
    const waitMs = cap === null ? 0 : lastBeatMs(nowMs, 1000 / cap) + 1000 / cap - nowMs;
    setTimeout(() => {
      this.#awaitsBeat = false;
      for (const id of this.#heldFrames.keys())
        this.#requestFrame((frameMs) => this.#release(id, frameMs));
    }, waitMs);
  }

  #release(id: number, nowMs: number): void {
    const callback = this.#heldFrames.get(id);
    this.#heldFrames.delete(id);
    callback?.(nowMs);
  }

  #paceAll(): void {
    for (const animation of document.getAnimations()) this.#paceOne(animation);
  }

  #paceOne(animation: Animation): void {
    if (animation.effect?.getTiming().iterations !== Infinity) return;
    const heldRate = this.#heldRates.get(animation);
    if (!this.#pace.isStill) {
      if (this.#heldRates.delete(animation)) animation.playbackRate = heldRate ?? 1;
      this.#step(animation, animation.effect);
    } else if (heldRate === undefined) {
      // Unlike `pause()`, this leaves the widget's own `animation-play-state` in charge.
      this.#heldRates.set(animation, animation.playbackRate);
      animation.playbackRate = 0;
    }
  }

  #rateOf(effect: AnimationEffect): number | null {
    const { maxFps, mayHaveGpu } = this.#pace;
    if (mayHaveGpu || !maxFps || maxFps % DRIFT_FPS !== 0) return maxFps;
    if (!this.#drifts.has(effect)) this.#drifts.set(effect, isDrift(effect, 1000 / DRIFT_FPS));
    return this.#drifts.get(effect) ? DRIFT_FPS : maxFps;
  }

  /** An effect's easing comes before that of its keyframes, so the motion keeps its shape. */
  #step(animation: Animation, effect: AnimationEffect): void {
    const { duration, delay = 0, easing } = effect.getComputedTiming();
    if (easing !== 'linear' && easing !== this.#easings.get(animation)) return;
    const maxFps = this.#rateOf(effect);
    const steps = Math.round((Number(duration) * (maxFps ?? 0)) / 1000);
    const stepped = steps > 1 ? `steps(${steps})` : 'linear';
    this.#easings.set(animation, stepped);
    effect.updateTiming({ easing: stepped });
    if (!maxFps) return;
    animation.ready.then(
      () => {
        if (animation.playState !== 'running' || animation.playbackRate !== 1) return;
        const periodMs = 1000 / maxFps;
        const startMs = Number(animation.startTime) + delay;
        animation.startTime = lastBeatMs(startMs + periodMs / 2, periodMs) - delay;
      },
      // It was cancelled before it began.
      () => undefined,
    );
  }
}
