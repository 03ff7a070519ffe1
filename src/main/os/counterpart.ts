import type { Display, Screen } from 'electron';
import type { Point } from '../../shared/geometry';

const leftToRight = (a: Point, b: Point): number => a.x - b.x || a.y - b.y;

/** A display in another program's list of them. Each scales positions its own way, but keeps their order. */
export function counterpartOf<Other extends Point>(
  screen: Screen,
  display: Display,
  others: Other[],
): Other | undefined {
  const displays = screen.getAllDisplays().sort((a, b) => leftToRight(a.bounds, b.bounds));
  return others.toSorted(leftToRight)[displays.findIndex(({ id }) => id === display.id)];
}
