// WebGL clears to the renderer's background, and the page lays that over the still as premultiplied.
import * as PIXI from 'pixi.js';
import { plainly, type Pen } from './surfaces';

/** Red, green, blue and alpha, from 0 to 1. */
export type Background = readonly [number, number, number, number];

export function toBackground(color: PIXI.ColorSource = 'transparent'): Background {
  const { red, green, blue, alpha } = PIXI.Color.shared.setValue(color);
  return [red, green, blue, alpha];
}

/** WebGL starts each frame transparent, so a scene that does not clear gets no trails. */
export function backgroundOf({ background }: PIXI.CanvasRenderer): Background {
  return toBackground(background.clearBeforeRender ? background.colorRgba : undefined);
}

/** Its alpha dims what the pen has drawn, and its colour is then added in full. */
export function layBackground(pen: Pen, [red, green, blue, alpha]: Background): void {
  if (alpha > 0) flood(pen, 'source-over', [0, 0, 0, alpha]);
  if (red + green + blue > 0) flood(pen, 'lighter', [red, green, blue, 1]);
}

/** For a scene to blend with. False if it is brighter than it is opaque, which no canvas can hold. */
export function fillSheet(sheet: Pen, [red, green, blue, alpha]: Background): boolean {
  if (alpha > 0) flood(sheet, 'source-over', [red / alpha, green / alpha, blue / alpha, alpha]);
  return Math.max(red, green, blue) <= alpha;
}

function flood(pen: Pen, operation: GlobalCompositeOperation, color: Background): void {
  plainly(pen, operation, () => {
    pen.fillStyle = PIXI.Color.shared.setValue([...color]).toRgbaString();
    pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  });
}
