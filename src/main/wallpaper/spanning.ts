import type { Display } from 'electron';
import type { Rect } from '../../shared/geometry';

/** A place for one window, and the displays that it shows on. */
export interface Surface {
  display: Display;
  over: Display[];
}

/** A span is given as its first display with the bounds of them all, so techniques need no case for it. */
export function surfacesOf(displays: Display[], isSpanning: boolean): Surface[] {
  const [first] = displays;
  if (!first || !isSpanning) return displays.map((display) => ({ display, over: [display] }));
  const bounds = around(displays.map((display) => display.bounds));
  const size = { width: bounds.width, height: bounds.height };
  return [{ display: { ...first, bounds, size }, over: displays }];
}

function around(areas: Rect[]): Rect {
  const x = Math.min(...areas.map((area) => area.x));
  const y = Math.min(...areas.map((area) => area.y));
  const right = Math.max(...areas.map((area) => area.x + area.width));
  const bottom = Math.max(...areas.map((area) => area.y + area.height));
  return { x, y, width: right - x, height: bottom - y };
}
