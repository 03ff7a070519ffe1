import * as PIXI from 'pixi.js';
import type { Still } from '../still';

/**
 * Nearly every scene starts each frame by scaling one large picture over the whole screen, which is
 * most of what the frame costs. While that picture holds still, this keeps the scaled pixels and
 * copies them back instead.
 */
export class BackdropCache {
  readonly #pixels = document.createElement('canvas');
  readonly #context: CanvasRenderingContext2D;
  #source?: PIXI.TextureSource;
  #lastLook?: string;
  #isCached = false;
  #nextImage: 'draw' | 'keep' | 'skip' = 'draw';

  constructor(
    private readonly app: PIXI.Application<PIXI.CanvasRenderer>,
    private readonly still: Still,
  ) {
    const context = app.canvas.getContext('2d') as CanvasRenderingContext2D;
    const drawImage = context.drawImage.bind(context);
    context.drawImage = ((...args: Parameters<typeof drawImage>) => {
      const action = this.#nextImage;
      this.#nextImage = 'draw';
      if (action !== 'skip') drawImage(...args);
      if (action === 'keep') this.#keep();
    }) as typeof drawImage;
    this.#context = context;
  }

  render(): void {
    const { stage, renderer } = this.app;
    const sprite = bottomSprite(stage);
    const look = sprite && this.#describe(sprite);
    const isSteady = look !== undefined && look === this.#lastLook;
    this.#lastLook = look;
    this.#isCached &&= isSteady;
    this.#watch(sprite?.texture.source);

    this.#cover(this.#isCached ? this.#pixels : this.still.canvas);
    if (isSteady) this.#nextImage = this.#isCached ? 'skip' : 'keep';
    renderer.render({ container: stage, clear: false });
    this.#nextImage = 'draw';
  }

  #keep(): void {
    const { canvas } = this.#context;
    Object.assign(this.#pixels, { width: canvas.width, height: canvas.height });
    this.#pixels.getContext('2d', { alpha: false })?.drawImage(canvas, 0, 0);
    this.#isCached = true;
  }

  /** Takes the place of clearing. */
  #cover(picture: HTMLCanvasElement): void {
    const context = this.#context;
    const { width, height } = context.canvas;
    context.resetTransform();
    context.globalAlpha = 1;
    context.globalCompositeOperation = 'source-over';
    context.drawImage(picture, 0, 0, width, height);
  }

  /** Everything that decides the sprite's pixels. */
  #describe(sprite: PIXI.Sprite): string {
    const { a, b, c, d, tx, ty } = sprite.getGlobalTransform(PIXI.Matrix.shared);
    const { texture, anchor } = sprite;
    const { x, y, width, height } = texture.frame;
    const screen = this.#context.canvas;
    return [
      [a, b, c, d, tx, ty, anchor.x, anchor.y, sprite.getGlobalAlpha(), sprite.getGlobalTint()],
      [texture.uid, x, y, width, height, texture.source.scaleMode, screen.width, screen.height],
      this.still.version,
    ].join();
  }

  /** A video, or a canvas that the scene paints on, changes under the same texture. */
  #watch(source: PIXI.TextureSource | undefined): void {
    if (source === this.#source) return;
    this.#source?.off('update', this.#forget);
    this.#source = source?.on('update', this.#forget);
  }

  readonly #forget = (): void => void (this.#lastLook = undefined);
}

/** The first thing drawn, if that is a plain sprite. */
function bottomSprite(node: PIXI.Container | undefined): PIXI.Sprite | undefined {
  if (!node?.visible || !node.renderable || node.alpha <= 0) return undefined;
  const isPlain = !node.effects?.length && ['inherit', 'normal'].includes(node.blendMode);
  if (!isPlain || node.parentRenderLayer || node.isCachedAsTexture) return undefined;
  if (node instanceof PIXI.Sprite) return node.texture.source.resource ? node : undefined;
  if (node instanceof PIXI.ViewContainer) return undefined;
  if (node.sortableChildren) node.sortChildren();
  return bottomSprite(node.children[0]);
}
