import * as PIXI from 'pixi.js';
import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError } from '../../shared/errors';
import type { SceneCue } from '../../shared/frame-messages';
import type { SceneEnv, Settings } from '../../shared/scene-contract';
import { readSettings } from '../frame/bundle-settings';
import { START_LIMIT_MS } from '../frame/load';
import { asGuideSeason } from './calendar';
import { helpers } from './helpers';
import { TICK_MS } from './pacing';
import type { LoadedScene } from './scene-loader';
import type { SceneEnvironment } from './environment';

const TRANSITION_LIMIT_MS = 1100;

type PlainHook = 'onResize' | 'onSettings' | 'transitionIn' | 'cleanup';

/** One scene, from its setup to its cleanup. Hooks are called as methods: scenes use `this`. */
export class SceneRun {
  readonly #env: SceneEnv;
  #settings: Settings;
  #state: unknown;
  #tickerTimeMs = 0;

  constructor(
    readonly scene: LoadedScene,
    app: PIXI.Application,
    private readonly environment: SceneEnvironment,
    private readonly wantsStillness: () => boolean,
  ) {
    const { ctx } = scene;
    const settings = (this.#settings = readSettings(scene.bundle).values);
    this.#env = {
      app,
      PIXI,
      ctx,
      helpers,
      settings,
      dt: 1,
      reducedMotion: false,
      ...environment.sense(),
    };
    // Whatever the last scene added to the ticker goes with it.
    const lastTicker = app.ticker;
    app.ticker = new PIXI.Ticker();
    lastTicker.destroy();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- names the listener to remove
    app.ticker.remove(app.render, app);
    app.ticker.lastTime = 0;
    app.ticker.start = () => undefined;
  }

  async setUp(): Promise<void> {
    const settingUp = Promise.resolve(this.scene.hooks.setup?.(this.#sense(1)));
    const state = await within(START_LIMIT_MS, settingUp);
    if (state === TIMED_OUT) throw new CodedError('hang', 'Its setup never finished.');
    this.#state = state ?? {};
  }

  tick(dt: number): void {
    const { hooks } = this.scene;
    this.environment.advance(dt);
    const env = this.#sense(dt);
    if (env.audio.enabled) hooks.onAudio?.(this.#state, env);
    hooks.tick?.(this.#state, env);
    env.app.ticker.update((this.#tickerTimeMs += dt * TICK_MS));
  }

  /** False if the scene has no still frame, and so leaves its wallpaper to stand alone. */
  poseStill(): boolean {
    this.scene.hooks.stillFrame?.(this.#state, this.#sense(0));
    return this.scene.hooks.stillFrame !== undefined;
  }

  followSettings(): void {
    this.#settings = readSettings(this.scene.bundle).values;
    this.call('onSettings');
  }

  call(hook: PlainHook): void {
    this.scene.hooks[hook]?.(this.#state, this.#sense(this.#env.dt));
  }

  cue({ hook, detail }: SceneCue): void {
    this.scene.hooks[hook]?.(detail as never, this.#state, this.#env);
  }

  async transitionOut(): Promise<void> {
    const { hooks } = this.scene;
    if (!hooks.transitionOut) return;
    const done = new Promise<void>((resolve) =>
      hooks.transitionOut?.(this.#state, this.#env, resolve),
    );
    await within(TRANSITION_LIMIT_MS, done);
  }

  /** Scenes write to `env`, so it is put right before each call. */
  #sense(dt: number): SceneEnv {
    const reducedMotion = this.wantsStillness();
    const env = Object.assign(this.#env, this.environment.sense(), {
      dt,
      reducedMotion,
      settings: this.#settings,
    });
    if (this.scene.usesGuideSeasons) env.season = asGuideSeason(env.season);
    env.ctx.prefersReducedMotion = reducedMotion;
    return env;
  }
}
