import type { Rect } from '../../shared/geometry';

/** A window's border or a gap between tiles shows nothing worth animating. */
const SLIVER_PX = 48;
/** Scaling by a fraction rounds a window's edges and a display's differently. */
const ROUNDING_PX = 1;

/** The windows that are in front of the desktop. */
export interface Covers {
  windows: Rect[];
  /** Whether a Wayland compositor's own are among them. */
  includesWayland: boolean;
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function enclosing(a: Rect, b: Rect = a): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

export function isFullScreen(window: Rect, display: Rect): boolean {
  const sides = ['x', 'y', 'width', 'height'] as const;
  return sides.every((side) => Math.abs(window[side] - display[side]) <= ROUNDING_PX);
}

/** Whether windows, alone or together, leave nothing of an area but slivers. */
export function isCovered(area: Rect, windows: Rect[], sliverPx = SLIVER_PX): boolean {
  const gaps = windows.reduce(
    (left, window) => left.flatMap((gap) => subtract(gap, window, sliverPx)),
    [area],
  );
  return gaps.length === 0;
}

function subtract(from: Rect, cut: Rect, sliverPx: number): Rect[] {
  const left = Math.max(from.x, cut.x);
  const top = Math.max(from.y, cut.y);
  const right = Math.min(from.x + from.width, cut.x + cut.width);
  const bottom = Math.min(from.y + from.height, cut.y + cut.height);
  if (left >= right || top >= bottom) return [from];
  return [
    { ...from, height: top - from.y },
    { ...from, y: bottom, height: from.y + from.height - bottom },
    { ...from, width: left - from.x },
    { ...from, x: right, width: from.x + from.width - right },
  ].filter(({ width, height }) => width > sliverPx && height > sliverPx);
}
