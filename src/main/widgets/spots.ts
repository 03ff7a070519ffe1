// Where a widget's window goes on the real desktop.
import type { Rect, Size } from '../../shared/geometry';
import { clamp } from '../../shared/math';
import type { Spot } from '../../shared/preferences';
import { overlap } from '../os/covers';
import { matchChoices, type DisplayIdentity } from '../os/displays';

export type Screen = DisplayIdentity & { workArea: Rect };

/** What is left between a widget and the edge or the neighbour that it has snapped to. */
const GAP_PX = 16;
const SNAP_PX = 14;

/** On the latest of its displays that is connected, or else in the same corner of the first. */
export function boundsAt(
  spots: Spot[],
  size: Size,
  screens: [Screen, ...Screen[]],
): Rect | undefined {
  const matched = matchChoices(screens, spots);
  const spot = spots.find((one) => matched.includes(one)) ?? spots[0];
  if (!spot) return undefined;
  const { workArea: area } = screens[matched.indexOf(spot)] ?? screens[0];
  const { corner, gap } = spot;
  const x = corner.includes('e') ? area.width - size.width - gap.x : gap.x;
  const y = corner.includes('s') ? area.height - size.height - gap.y : gap.y;
  return keepInside({ ...size, x: area.x + x, y: area.y + y }, area);
}

/** The spots once a widget has been put here. Those on other displays are kept for an unplug. */
export function withSpot(spots: Spot[], bounds: Rect, on: Screen, screens: Screen[]): Spot[] {
  const { id, label, workArea: area } = on;
  const [left, top] = [bounds.x - area.x, bounds.y - area.y];
  const [right, bottom] = [area.width - bounds.width - left, area.height - bounds.height - top];
  const spot: Spot = {
    display: { id, label, bounds: on.bounds },
    corner: `${top <= bottom ? 'n' : 's'}${left <= right ? 'w' : 'e'}`,
    gap: { x: Math.min(left, right), y: Math.min(top, bottom) },
  };
  const replaced = matchChoices(screens, spots)[screens.findIndex((one) => one.id === id)];
  return [spot, ...spots.filter((other) => other !== replaced)];
}

/** Down the right side, where desktops keep no icons, and then in a column further in. */
export function freePlace(size: Size, area: Rect, others: Rect[]): Rect {
  const first = { ...size, x: area.x + area.width - size.width - GAP_PX, y: area.y + GAP_PX };
  const xs = [first.x, ...others.map(({ x }) => x - GAP_PX - size.width)].sort((a, b) => b - a);
  const ys = [first.y, ...others.map(({ y, height }) => y + height + GAP_PX)].sort((a, b) => a - b);
  const isFree = (place: Rect): boolean =>
    isInside(place, area) && !others.some((other) => overlap(place, other));
  return (
    xs.flatMap((x) => ys.map((y) => ({ ...size, x, y }))).find(isFree) ?? keepInside(first, area)
  );
}

/** Pulls a widget that is being dragged to the display's edges, and into line with its neighbours. */
export function snapped(bounds: Rect, area: Rect, others: Rect[]): Rect {
  const along = (start: 'x' | 'y', length: 'width' | 'height'): number => {
    const size = bounds[length];
    const stops = [
      area[start] + GAP_PX,
      area[start] + area[length] - size - GAP_PX,
      ...others.flatMap((other) => {
        const end = other[start] + other[length];
        return [other[start], end - size, end + GAP_PX, other[start] - GAP_PX - size];
      }),
    ];
    const distance = (stop: number): number => Math.abs(stop - bounds[start]);
    const near = stops.filter((stop) => distance(stop) <= SNAP_PX);
    return near.sort((a, b) => distance(a) - distance(b))[0] ?? bounds[start];
  };
  return keepInside({ ...bounds, x: along('x', 'width'), y: along('y', 'height') }, area);
}

export function keepInside(bounds: Rect, area: Rect): Rect {
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = clamp(bounds.x, area.x, area.x + area.width - width);
  const y = clamp(bounds.y, area.y, area.y + area.height - height);
  const { round } = Math;
  return { x: round(x), y: round(y), width: round(width), height: round(height) };
}

function isInside({ x, y, height }: Rect, area: Rect): boolean {
  return x >= area.x && y + height <= area.y + area.height;
}
