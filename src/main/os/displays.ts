import { CodedError } from '../../shared/errors';
import type { Rect } from '../../shared/geometry';
import type { WallpaperChoice } from '../../shared/preferences';

export type DisplayIdentity = WallpaperChoice['display'];

const sameSize = (a: Rect, b: Rect): boolean => a.width === b.width && a.height === b.height;
const samePlace = (a: Rect, b: Rect): boolean => a.x === b.x && a.y === b.y;

/** From the surest sign that two displays are the same one, to the weakest. */
const LIKENESSES: ((a: DisplayIdentity, b: DisplayIdentity) => boolean)[] = [
  (a, b) => a.id === b.id && a.label === b.label,
  (a, b) => a.label === b.label && sameSize(a.bounds, b.bounds) && samePlace(a.bounds, b.bounds),
  (a, b) => a.label === b.label && a.label !== '',
  (a, b) => a.id === b.id,
  (a, b) => sameSize(a.bounds, b.bounds) && samePlace(a.bounds, b.bounds),
  (a, b) => a.label === b.label && sameSize(a.bounds, b.bounds),
];

/** The choice for each connected display, in the same order. No choice serves two. */
export function matchChoices<Choice extends { display: DisplayIdentity }>(
  displays: DisplayIdentity[],
  choices: Choice[],
): (Choice | undefined)[] {
  const matched: (Choice | undefined)[] = displays.map(() => undefined);
  for (const isAlike of LIKENESSES) {
    displays.forEach((display, index) => {
      matched[index] ??= choices.find((c) => !matched.includes(c) && isAlike(c.display, display));
    });
  }
  return matched;
}

/** Changes the scenes of connected displays. Absent displays keep theirs. */
export function rechoose(
  displays: DisplayIdentity[],
  choices: WallpaperChoice[],
  choose: (
    current: WallpaperChoice | undefined,
    index: number,
  ) => Omit<WallpaperChoice, 'display'> | undefined,
): WallpaperChoice[] {
  const matched = matchChoices(displays, choices);
  const connected = displays.flatMap(({ id, label, bounds }, index) => {
    const chosen = choose(matched[index], index);
    return chosen ? [{ ...chosen, display: { id, label, bounds } }] : [];
  });
  return [...connected, ...choices.filter((choice) => !matched.includes(choice))];
}

/** `number` counts from 1, and null stands for every display. */
export function assertDisplay(number: number | null, count: number): void {
  if (number === null || (Number.isInteger(number) && number >= 1 && number <= count)) return;
  const advice = count === 1 ? 'This computer has only one.' : `Choose from 1 to ${count}.`;
  throw new CodedError('no_display', `There is no display ${number}. ${advice}`);
}
