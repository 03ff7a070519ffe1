import type { Watch, WatchContext } from '../desktop';
import { hasBeenRebuilt, hidesDesktop } from './plan';
import * as user32 from './user32';

const POLL_MS = 1000;

/** Chromium tracks what covers its top-level windows, but ours are Explorer's children. */
export function watchWindows({ electron: { screen }, onCovers, onRebuilt }: WatchContext): Watch {
  let layout = user32.readLayout();
  function look(): void {
    const before = layout;
    layout = user32.readLayout();
    if (hasBeenRebuilt(before, layout)) onRebuilt();
    const windows = user32
      .topLevelWindows()
      .filter((window) => hidesDesktop(user32.describe(window)))
      .map((window) => screen.screenToDipRect(null, user32.boundsOf(window)));
    onCovers({ windows, includesWayland: false });
  }
  look();
  const timer = setInterval(look, POLL_MS);
  return { pointer: () => screen.getCursorScreenPoint(), close: () => clearInterval(timer) };
}
