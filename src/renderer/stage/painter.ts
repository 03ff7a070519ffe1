import * as PIXI from 'pixi.js';
import type { Renderer } from '../../shared/preferences';
import { refusedQuietly, webGlDevice } from '../frame/webgl';
import { rememberSettings } from './app-settings';
import { findBackdrop } from './backdrop';
import { CanvasPainter } from './canvas/canvas-painter';
import type { Still } from './still';

const MAX_RESOLUTION = 2;

/** The one application that all scenes share. It draws only when the stage tells it to. */
export class Painter {
  readonly #onCanvas?: CanvasPainter;
  readonly #restoreSettings: () => void;
  /** The size and resolution last given, which a scene may since have changed to suit itself. */
  #fitted?: string;

  private constructor(
    readonly app: PIXI.Application,
    readonly still: Still,
  ) {
    app.canvas.hidden = true;
    // A scene's own textures may not survive a lost context, so everything starts again.
    app.canvas.addEventListener('webglcontextlost', () => location.reload());
    document.body.append(app.canvas);
    if (app.renderer instanceof PIXI.CanvasRenderer) {
      this.#onCanvas = new CanvasPainter(app.renderer, still);
    }
    this.#restoreSettings = rememberSettings(app);
  }

  static async create(renderer: Renderer, still: Still): Promise<Painter> {
    // Left alone, these two would wake the process on every refresh, even while it is paused.
    for (const ticker of [PIXI.Ticker.system, PIXI.Ticker.shared]) {
      ticker.autoStart = false;
      ticker.stop();
    }
    // Pixi's workers seldom collect garbage, so each picture's file would stay in the main process.
    PIXI.Assets.setPreferences({ preferWorkers: false });
    // Pixi tries WebGL to learn its limits, even while it draws on the canvas.
    PIXI.DOMAdapter.set({
      ...PIXI.BrowserAdapter,
      createCanvas: (...size) => refusedQuietly(PIXI.BrowserAdapter.createCanvas(...size)),
    });
    const usesWebGl = renderer === 'webgl' || (renderer === 'auto' && webGlDevice() === 'gpu');
    const app = new PIXI.Application();
    await app.init({
      ...(usesWebGl
        ? { preference: ['webgl', 'canvas'] }
        : { preference: ['canvas'], canvas: directCanvas() }),
      width: innerWidth || screen.width,
      height: innerHeight || screen.height,
      backgroundAlpha: 0,
      // It takes four samples of each pixel, and a dense display has four pixels for each already.
      antialias: devicePixelRatio < MAX_RESOLUTION,
      autoStart: false,
    });
    return new Painter(app, still);
  }

  draw(): void {
    const { app, still } = this;
    const backdrop = findBackdrop(app);
    still.setCovered(backdrop.hidesStill);
    if (this.#onCanvas) this.#onCanvas.draw(app.stage, backdrop);
    else app.render();
  }

  /** Leaves the still to stand alone. */
  hide(): void {
    this.app.canvas.hidden = true;
    this.still.setCovered(false);
  }

  forgetScene(): void {
    this.#restoreSettings();
    this.#fitted = undefined;
    this.#onCanvas?.forgetScene();
  }

  /** False if it fitted already, or the window has no size yet. */
  fitToWindow(renderScale: number): boolean {
    const { renderer } = this.app;
    const resolution = Math.min(devicePixelRatio, MAX_RESOLUTION) * renderScale;
    const fit = [innerWidth, innerHeight, resolution].join();
    if (fit === this.#fitted || innerWidth * innerHeight === 0) return false;
    this.#fitted = fit;
    // Pixi works out its screen again only when the count of pixels changes.
    if (renderer.resolution !== resolution) renderer.view.resize(1, 1, resolution);
    renderer.resize(innerWidth, innerHeight, resolution);
    return true;
  }

  /** The scene's own drawing, without the still behind it. */
  picture(): Promise<string> {
    const { renderer, stage, screen } = this.app;
    return renderer.extract.base64({ target: stage, frame: screen, resolution: 1 });
  }

  /** The first thing in this scene that the renderer had to leave out. */
  get gap(): string | undefined {
    return this.#onCanvas?.gaps.first;
  }
}

/**
 * An ordinary canvas is snapshotted for the compositor, so each frame starts by allocating a new
 * screenful of memory. A desynchronized one hands its pixels over directly, at under half the cost.
 * An opaque one spares the compositor everything beneath it.
 */
function directCanvas(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.getContext('2d', { desynchronized: true, alpha: false });
  return canvas;
}
