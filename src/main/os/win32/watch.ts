import type { Unsubscribe } from '../../../shared/emitter';
import type { Point } from '../../../shared/geometry';
import type { Watch, WatchContext } from '../desktop';
import { hasBeenRebuilt, hidesDesktop } from './plan';
import * as user32 from './user32';

const POLL_MS = 1000;
/** Shorter than a finger can click. */
const BUTTON_POLL_MS = 20;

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
  const pointer = (): Point => screen.getCursorScreenPoint();
  return {
    pointer,
    onPress: (listener) => pollButton((isDown) => listener({ ...pointer(), isDown })),
    close: () => clearInterval(timer),
  };
}

/** A mouse hook would hold up every program's pointer whenever we are busy. */
function pollButton(onChange: (isDown: boolean) => void): Unsubscribe {
  let wasDown = user32.isMainButtonDown();
  const timer = setInterval(() => {
    const isDown = user32.isMainButtonDown();
    if (isDown !== wasDown && (!isDown || user32.isPointerOverDesktop())) onChange(isDown);
    wasDown = isDown;
  }, BUTTON_POLL_MS);
  return () => clearInterval(timer);
}
