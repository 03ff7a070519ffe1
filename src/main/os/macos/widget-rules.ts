// How AppKit is to treat a widget's window, apart from the calls.

const CAN_JOIN_ALL_SPACES = 1 << 0;
/** Show Desktop and Mission Control leave it where it is. */
const STATIONARY = 1 << 4;
const IGNORES_CYCLE = 1 << 6;
const BESIDE_FULL_SCREEN = 1 << 8;

export function treatmentOf(isOnTop: boolean): { levelsAboveNormal: number; behaviour: number } {
  const always = CAN_JOIN_ALL_SPACES | STATIONARY | IGNORES_CYCLE;
  // Finder's icons lie far below the normal level, and floating panels three above it.
  return isOnTop
    ? { levelsAboveNormal: 3, behaviour: always | BESIDE_FULL_SCREEN }
    : { levelsAboveNormal: -1, behaviour: always };
}
