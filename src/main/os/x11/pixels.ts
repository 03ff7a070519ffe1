// Between Electron's scaled pixels and the X server's real ones.
import type { Display } from 'electron';
import type { Rect } from '../../../shared/geometry';

/** X11 has one scale for all displays. */
export function toPixels(area: Rect, { scaleFactor }: Display): Rect {
  return scaled(area, scaleFactor);
}

export function scaled({ x, y, width, height }: Rect, by: number): Rect {
  const { round, ceil } = Math;
  return { x: round(x * by), y: round(y * by), width: ceil(width * by), height: ceil(height * by) };
}
