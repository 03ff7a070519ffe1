// Between Electron's scaled pixels and the X server's real ones.
import { screen } from 'electron';
import type { Rect } from '../../../shared/geometry';

/** X11 has one scale for all displays. */
export function pixelScale(): number {
  return screen.getPrimaryDisplay().scaleFactor;
}

export function toPixels(area: Rect): Rect {
  return scaled(area, pixelScale());
}

export function fromPixels(area: Rect): Rect {
  return scaled(area, 1 / pixelScale());
}

function scaled({ x, y, width, height }: Rect, by: number): Rect {
  const { round, ceil } = Math;
  return { x: round(x * by), y: round(y * by), width: ceil(width * by), height: ceil(height * by) };
}
