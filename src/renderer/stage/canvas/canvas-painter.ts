import type * as PIXI from 'pixi.js';
import type { Backdrop } from '../backdrop';
import type { Still } from '../still';
import { BackdropCache } from './backdrop-cache';
import {
  backgroundOf,
  fillSheet,
  layBackground,
  toBackground,
  type Background,
} from './background';
import { blendAsWebGl } from './blending';
import { drawFilters } from './filters';
import { Gaps, skipMeshes } from './gaps';
import { drawGraphics } from './graphics';
import { Layers } from './layers';
import { drawParticles } from './particles';
import { keepSourcesCurrent } from './sources';
import { drawStencils } from './stencils';
import { plainly, type Pen } from './surfaces';
import { Tints } from './tints';

/** These would change the still too, since it shares the scene's canvas. */
const CANVAS_STYLES = ['filter', 'mix-blend-mode', 'transform'];

/** Pixi's canvas renderer, mended to draw what WebGL would show over the still. */
export class CanvasPainter {
  readonly gaps = new Gaps();
  readonly #tints = new Tints();
  readonly #layers: Layers;
  readonly #pen: Pen;
  readonly #backdrop: BackdropCache;

  constructor(
    private readonly renderer: PIXI.CanvasRenderer,
    private readonly still: Still,
  ) {
    this.#pen = renderer.canvasContext.rootContext as Pen;
    this.#layers = new Layers(renderer);
    this.#backdrop = new BackdropCache(renderer);
    this.#clearToStill();
    keepSourcesCurrent(this.gaps);
    moveCachesWithTheirGroups(renderer);
    blendAsWebGl(renderer, this.gaps);
    skipMeshes(renderer, this.gaps);
    drawFilters(renderer, this.#layers, this.gaps);
    drawStencils(renderer, this.#layers, this.gaps);
    drawGraphics(renderer, this.#layers);
    drawParticles(renderer, this.#layers);
  }

  draw(stage: PIXI.Container, backdrop: Backdrop): void {
    // WebGL then leaves the last frame as it is.
    if (!stage.visible) return;
    const { hidesStill, blendModes } = backdrop;
    const background = backgroundOf(this.renderer);
    const isOpaque = hidesStill || (background[3] === 1 && !blendModes.has('erase'));
    if (!isOpaque) this.#noteCanvasStyles();
    const drawScene = (): void => this.renderer.render({ container: stage, clear: false });
    // Under WebGL a scene blends only with itself, and is then laid over its still.
    if (isOpaque || blendModes.size === 0) {
      const beneath = [this.still.version, background].join();
      this.#backdrop.render(
        stage,
        backdrop,
        beneath,
        () => this.#drawBeneath(background),
        drawScene,
      );
      return;
    }
    // Where nothing lies beneath, WebGL's multiply gives black, and a canvas's the colour itself.
    if (blendModes.has('multiply')) this.gaps.note('the "multiply" blend mode with no backdrop');
    const { view, renderTarget } = this.renderer;
    renderTarget.adaptor.startRenderPass(view.renderTarget, false);
    this.#layers.open(1, view.renderTarget);
    if (!fillSheet(this.#layers.pen, background)) {
      this.gaps.note('a blend mode over a bright, translucent background');
    }
    drawScene();
    const sheet = this.#layers.close();
    this.#lay(this.still.canvas);
    this.#lay(sheet.canvas);
    this.#layers.giveBack(sheet);
  }

  forgetScene(): void {
    this.gaps.first = undefined;
    this.#tints.clear();
    this.#layers.clear();
  }

  /** A scene may render or clear by itself, and an opaque canvas would be left black. */
  #clearToStill(): void {
    const { view, renderTarget } = this.renderer;
    const { adaptor } = renderTarget;
    const clear = adaptor.clear.bind(adaptor);
    adaptor.clear = (target, mode, color, ...rest) => {
      if (target !== view.renderTarget) return clear(target, mode, color, ...rest);
      this.#drawBeneath(toBackground(color));
      this.#backdrop.forgetScreen();
    };
  }

  #drawBeneath(background: Background): void {
    if (background[3] < 1) this.#lay(this.still.canvas);
    layBackground(this.#pen, background);
  }

  #noteCanvasStyles(): void {
    for (const name of CANVAS_STYLES) {
      const value = this.#pen.canvas.style.getPropertyValue(name);
      if (!['', 'none', 'normal'].includes(value)) this.gaps.note(`a CSS ${name} on its canvas`);
    }
  }

  #lay(picture: HTMLCanvasElement): void {
    const pen = this.#pen;
    const { width, height } = pen.canvas;
    plainly(pen, 'source-over', () => pen.drawImage(picture, 0, 0, width, height));
  }
}

/** Pixi asks for a container that is cached as a texture to ignore the render group that it is in. */
function moveCachesWithTheirGroups({ canvasContext }: PIXI.CanvasRenderer): void {
  const setTransform = canvasContext.setContextTransform.bind(canvasContext);
  canvasContext.setContextTransform = (transform, roundPixels, resolution) =>
    setTransform(transform, roundPixels, resolution, false);
}
