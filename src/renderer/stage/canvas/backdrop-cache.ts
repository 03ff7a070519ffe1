import * as PIXI from 'pixi.js';
import type { Backdrop } from '../backdrop';
import { drawnArea } from './drawn-area';
import { versionOf } from './sources';
import { plainly, type Pen } from './surfaces';

/**
 * Nearly every scene starts each frame by laying one large picture over the whole screen, which is
 * most of what the frame costs. While that picture holds still, this lays only the part that the
 * last frame drew on, and copies it from kept pixels if the picture would have to be scaled.
 */
export class BackdropCache {
  readonly #pen: Pen;
  readonly #pixels = document.createElement('canvas');
  #lastLook?: string;
  #isCached = false;
  #nextImage: 'draw' | 'patch' | 'keep' | 'skip' = 'draw';
  /** Outside it, the canvas still shows the bare backdrop. */
  #drawn?: PIXI.Rectangle;

  constructor(private readonly renderer: PIXI.CanvasRenderer) {
    const pen = (this.#pen = renderer.canvasContext.rootContext as Pen);
    const drawImage = pen.drawImage.bind(pen);
    pen.drawImage = ((...args: Parameters<typeof drawImage>) => {
      const action = this.#nextImage;
      this.#nextImage = 'draw';
      if (action === 'patch') this.#withinDrawn(() => drawImage(...args));
      else if (action !== 'skip') drawImage(...args);
      if (action === 'keep') this.#keep();
    }) as typeof drawImage;
    // A scene may draw on the screen by itself, between our frames.
    renderer.runners.postrender.add({
      postrender: ({ target }: PIXI.RenderOptions) => {
        if (target === renderer.view.renderTarget) this.forgetScreen();
      },
    });
    renderer.view.texture.source.on('resize', () => this.forgetScreen());
  }

  /** The next frame lays the whole backdrop. */
  forgetScreen(): void {
    this.#drawn = undefined;
  }

  /** `drawBeneath` takes the place of clearing, and `beneath` changes whenever its pixels do. */
  render(
    stage: PIXI.Container,
    { sprite, hidesStill }: Pick<Backdrop, 'sprite' | 'hidesStill'>,
    beneath: string,
    drawBeneath: () => void,
    drawScene: () => void,
  ): void {
    const look = sprite && `${this.#describe(sprite)} ${hidesStill || beneath}`;
    const isSteady = sprite !== undefined && look === this.#lastLook;
    this.#lastLook = look;
    this.#isCached &&= isSteady;

    const pen = this.#pen;
    if (this.#isCached) {
      this.#withinDrawn(() => plainly(pen, 'source-over', () => pen.drawImage(this.#pixels, 0, 0)));
      this.#nextImage = 'skip';
    } else {
      if (!hidesStill) drawBeneath();
      if (isSteady) this.#nextImage = hidesStill && this.#isActualSize(sprite) ? 'patch' : 'keep';
    }
    drawScene();
    this.#nextImage = 'draw';
    if (isSteady) this.#drawn = drawnArea(stage, sprite, this.renderer.resolution);
  }

  #withinDrawn(draw: () => void): void {
    if (!this.#drawn) return draw();
    const pen = this.#pen;
    const { width, height } = pen.canvas;
    const area = this.#drawn.fit(new PIXI.Rectangle(0, 0, width, height));
    const transform = pen.getTransform();
    pen.save();
    pen.resetTransform();
    pen.beginPath();
    pen.rect(area.x, area.y, area.width, area.height);
    pen.clip();
    pen.setTransform(transform);
    draw();
    pen.restore();
  }

  /** Such a picture is as quick to copy as a kept one would be. */
  #isActualSize(sprite: PIXI.Sprite): boolean {
    const { a, b, c, d, tx, ty } = sprite.getGlobalTransform();
    const { resolution } = this.renderer;
    const isUnscaled = [a, d].every(
      (scale) => scale * resolution === sprite.texture.source.resolution,
    );
    return (
      isUnscaled && b === 0 && c === 0 && [tx, ty].every((at) => Number.isInteger(at * resolution))
    );
  }

  #keep(): void {
    const { canvas } = this.#pen;
    Object.assign(this.#pixels, { width: canvas.width, height: canvas.height });
    this.#pixels.getContext('2d', { alpha: false })?.drawImage(canvas, 0, 0);
    this.#isCached = true;
  }

  /** Everything that decides the sprite's pixels. */
  #describe(sprite: PIXI.Sprite): string {
    const { a, b, c, d, tx, ty } = sprite.getGlobalTransform(PIXI.Matrix.shared);
    const { texture, anchor } = sprite;
    const { source, frame, rotate } = texture;
    const screen = this.#pen.canvas;
    return [
      [a, b, c, d, tx, ty, anchor.x, anchor.y, sprite.getGlobalAlpha(), sprite.getGlobalTint()],
      [texture.uid, frame.x, frame.y, frame.width, frame.height, rotate],
      [versionOf(source), source.scaleMode, screen.width, screen.height, this.renderer.resolution],
    ].join();
  }
}
