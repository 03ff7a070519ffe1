import * as PIXI from 'pixi.js';

/** A blur hides detail anyway, so it is worked out at a fraction of the size. */
const SHRINK = 4;
/** The deviation, in pixels, that one unit of a BlurFilter's strength comes to. */
const DEVIATION_A_STRENGTH = 0.8;

type Context = CanvasRenderingContext2D & PIXI.CrossPlatformCanvasRenderingContext2D;

interface Layer {
  target: Context;
  resolution: number;
  strength: number;
  bounds: PIXI.Bounds;
}

export function isBlur(filter: PIXI.Filter): filter is PIXI.BlurFilter {
  return filter instanceof PIXI.BlurFilter;
}

/** Pixi's canvas renderer skips every filter, and ODD's bloom helper is a blur. */
export function drawBlurs(renderer: PIXI.CanvasRenderer): void {
  const { canvasContext, canvas } = renderer;
  const [sharp, soft] = [newContext(), newContext()];
  const open: (Layer | undefined)[] = [];

  renderer.filter.push = ({ filterEffect, container }) => {
    const blur = filterEffect.filters.find((filter) => filter.enabled && isBlur(filter));
    // A blur inside a blur adds little, and the one layer is taken.
    if (!blur || !isBlur(blur) || !container || open.some(Boolean))
      return void open.push(undefined);
    const strength = (blur.strengthX + blur.strengthY) / 2;
    open.push({
      target: canvasContext.activeContext as Context,
      resolution: canvasContext.activeResolution,
      strength,
      bounds: container.getBounds().pad(3 * strength),
    });
    for (const context of [sharp, soft])
      wipe(context, canvas.width / SHRINK, canvas.height / SHRINK);
    canvasContext.activeContext = sharp;
    canvasContext.activeResolution /= SHRINK;
  };

  renderer.filter.pop = () => {
    const layer = open.pop();
    if (!layer) return;
    const { target, resolution, strength, bounds } = layer;
    canvasContext.activeContext = target;
    canvasContext.activeResolution = resolution;
    soft.filter = `blur(${(strength * DEVIATION_A_STRENGTH * resolution) / SHRINK}px)`;
    soft.drawImage(sharp.canvas, 0, 0);

    const { x, y, width, height } = bounds.scale(resolution / SHRINK).ceil();
    target.save();
    target.setTransform(SHRINK, 0, 0, SHRINK, 0, 0);
    target.globalAlpha = 1;
    target.globalCompositeOperation = 'source-over';
    target.drawImage(soft.canvas, x, y, width, height, x, y, width, height);
    target.restore();
  };
}

function newContext(): Context {
  return document.createElement('canvas').getContext('2d') as Context;
}

function wipe(context: Context, width: number, height: number): void {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const { canvas } = context;
  if (canvas.width === size.width && canvas.height === size.height) context.reset();
  else Object.assign(canvas, size);
}
