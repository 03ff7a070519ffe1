import * as PIXI from 'pixi.js';
import type { BundleOf } from '../../shared/bundle';
import type { SceneCue, StageSettings } from '../../shared/frame-messages';
import { Queue } from '../../shared/queue';
import { fileUrl } from '../../shared/urls';
import type { HostPage } from '../frame/host-page';
import { reportMilestone, tellShell } from '../frame/shell-link';
import { Crossfade } from './crossfade';
import { FrameLoop } from './frame-loop';
import { FrameMeter } from './frame-meter';
import { releaseScene } from './leftovers';
import { SceneMedia } from './media';
import { ticksFor } from './pacing';
import type { Painter } from './painter';
import type { SceneLoader } from './scene-loader';
import { SceneRun } from './scene-run';
import type { SceneEnvironment } from './environment';

const systemReducesMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** Runs one scene at a time in one Pixi application. */
export class Stage {
  readonly #loop = new FrameLoop((elapsedMs) => this.#guard((run) => this.#frame(run, elapsedMs)));
  readonly #meter = new FrameMeter();
  readonly #media = new SceneMedia();
  #settings: StageSettings = {
    reduceMotion: false,
    paused: false,
    maxFps: 30,
    renderScale: 1,
    sceneSound: false,
  };
  #run?: SceneRun;
  #wanted?: BundleOf<'scene'>;
  readonly #crossfade = new Crossfade();
  readonly #swaps = new Queue();
  #hasToldOfGap = false;

  constructor(
    private readonly painter: Painter,
    private readonly page: HostPage,
    private readonly loader: SceneLoader,
    private readonly environment: SceneEnvironment,
  ) {
    // A frame can get its first size with no resize event, and a new pixel ratio with no new size.
    new ResizeObserver(() => this.#resize()).observe(document.body, {
      box: 'device-pixel-content-box',
    });
    systemReducesMotion.addEventListener('change', () => this.#present());
  }

  /** Swaps happen in turn, and one that is overtaken before it starts is skipped. */
  play(bundle: BundleOf<'scene'>): void {
    this.#wanted = bundle;
    this.#swaps
      .run(() => (this.#wanted === bundle ? this.#swapTo(bundle) : undefined))
      .catch((error: unknown) => this.#fail(error));
  }

  stop(): void {
    this.#wanted = undefined;
    void this.#swaps.run(async () => {
      await this.#endRun();
      reportMilestone('stopped', this.page.bundle);
    });
  }

  configure(settings: StageSettings): void {
    const wasStill = this.#wantsStillness();
    this.#settings = settings;
    this.#loop.maxFps = settings.maxFps;
    this.#media.isMuted = !settings.sceneSound;
    this.#resize();
    if (wasStill === this.#wantsStillness()) this.#runOrRest();
    else this.#present();
  }

  /** In turn, as a scene that is still being set up has read the old ones. */
  followSettings(): void {
    void this.#swaps.run(() => {
      this.#guard((run) => run.followSettings());
      this.#present();
    });
  }

  cue(cue: SceneCue): void {
    if (this.#wantsStillness() && cue.hook !== 'onGlance') return;
    this.#guard((run) => run.cue(cue));
  }

  async #swapTo(bundle: BundleOf<'scene'>): Promise<void> {
    await this.#leaveCurrentScene();
    const { fallbackColor, wallpaper } = bundle.manifest;
    this.page.bundle = bundle;
    const stillShown = this.painter.still.show(fileUrl(bundle, wallpaper), fallbackColor);

    const scene = await this.loader.load(bundle);
    const run = new SceneRun(scene, this.painter.app, this.environment, () =>
      this.#wantsStillness(),
    );
    this.painter.fitToWindow(this.#settings.renderScale);
    const { width, height } = this.painter.app.screen;
    await Promise.all([run.setUp(), stillShown]);
    if (width !== this.painter.app.screen.width || height !== this.painter.app.screen.height)
      run.call('onResize');
    if (!this.#wantsStillness()) run.call('transitionIn');
    this.#run = run;
    this.#hasToldOfGap = false;
    this.#present();
    this.#crossfade.reveal(this.#wantsStillness());
    if (this.#isRunning(run)) reportMilestone('running', bundle);
  }

  async #leaveCurrentScene(): Promise<void> {
    if (!this.#run) return;
    if (!this.#wantsStillness()) {
      await this.#run.transitionOut().catch((error: unknown) => this.page.reportError(error));
    }
    this.painter.draw();
    this.#crossfade.hold([this.painter.still.canvas, this.painter.app.canvas]);
    await this.#endRun();
  }

  async #endRun(): Promise<void> {
    const run = this.#run;
    if (!run) return;
    this.#run = undefined;
    this.#runOrRest();
    try {
      run.call('cleanup');
    } catch (error) {
      // The next scene is not to blame.
      this.page.reportError(error);
    }
    this.#media.stopAll();
    this.painter.forgetScene();
    const { bundle } = run.scene;
    await releaseScene(this.painter.app, fileUrl(bundle, bundle.manifest.wallpaper));
  }

  /** Draws one frame now, so that even a paused stage shows the scene. */
  #present(): void {
    this.#guard((run) => {
      const isStill = this.#wantsStillness();
      if (!isStill) run.tick(1);
      this.painter.app.stage.visible = !isStill || run.poseStill();
      this.painter.app.canvas.hidden = !this.painter.app.stage.visible;
      this.#draw();
      if (isStill) reportMilestone('still', run.scene.bundle);
    });
    this.#runOrRest();
  }

  #frame(run: SceneRun, elapsedMs: number): void {
    const startedMs = performance.now();
    const { budgetMs } = this.#loop;
    const { count, dt } = ticksFor(elapsedMs, budgetMs);
    for (let tick = 0; tick < count; tick += 1) run.tick(dt);
    PIXI.Ticker.shared.update();
    PIXI.Ticker.system.update();
    this.#draw();
    const workMs = performance.now() - startedMs;
    this.environment.perf.sample(elapsedMs, workMs, budgetMs);
    if (this.environment.overrides) this.#meter.sample(elapsedMs, workMs);
  }

  #draw(): void {
    this.painter.draw();
    const feature = this.painter.gap;
    if (!feature || this.#hasToldOfGap) return;
    this.#hasToldOfGap = true;
    tellShell({ oddshell: 'needsWebGl', feature, revision: this.page.bundle?.revision });
  }

  #resize(): void {
    if (!this.painter.fitToWindow(this.#settings.renderScale)) return;
    void this.painter.still.show().then(() => this.#guard(() => this.painter.draw()));
    this.#guard((run) => {
      run.call('onResize');
      reportMilestone('resized', run.scene.bundle);
    });
    this.#present();
  }

  #runOrRest(): void {
    const isResting = this.#settings.paused || this.#wantsStillness();
    this.#media.isHolding = isResting;
    if (this.#run && !isResting) this.#loop.start();
    else this.#loop.stop();
  }

  #wantsStillness(): boolean {
    return this.#settings.reduceMotion || systemReducesMotion.matches;
  }

  #isRunning(run: SceneRun): boolean {
    return this.#run === run;
  }

  #guard(work: (run: SceneRun) => void): void {
    try {
      if (this.#run) work(this.#run);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** The shell then takes this page away, with whatever timers the scene left in it. */
  #fail(error: unknown): void {
    this.#run = undefined;
    this.#runOrRest();
    this.#media.stopAll();
    this.painter.hide();
    this.page.fail(error);
  }
}
