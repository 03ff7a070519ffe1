import { screen } from 'electron';
import type { Placement, Platform, PlatformListener } from '../desktop';
import { hasBeenRebuilt, hidesDesktop, needsRepaint, planPlacement } from './plan';
import * as user32 from './user32';

const POLL_MS = 1000;

export function windows(listener: PlatformListener): Platform {
  let layout = user32.readLayout();

  // Chromium tracks what covers its top-level windows, but ours are Explorer's children.
  const timer = setInterval(() => {
    const now = user32.readLayout();
    const isLost = hasBeenRebuilt(layout, now);
    layout = now;
    if (isLost) listener.onLost();
    listener.onCovers(
      user32
        .topLevelWindows()
        .filter((window) => hidesDesktop(user32.describe(window)))
        .map((window) => screen.screenToDipRect(null, user32.boundsOf(window))),
    );
  }, POLL_MS);

  const placement: Placement = {
    windowOptions: { thickFrame: false },
    place(window, { bounds }) {
      user32.splitDesktop();
      layout = user32.readLayout();
      const handle = Number(window.getNativeWindowHandle().readBigInt64LE());
      const plan = planPlacement(layout, user32.stylesOf(handle));
      // The poll notices when Explorer is ready, and has this called again.
      if (!plan) return;
      window.showInactive();
      // Electron's setBounds takes no account of the parent, so it is not used from here on.
      user32.attach(handle, plan, screen.dipToScreenRect(null, bounds));
    },
    wipe() {
      if (needsRepaint(user32.readLayout())) user32.repaintDesktop();
    },
  };
  return {
    placement: () => placement,
    cursor: () => screen.getCursorScreenPoint(),
    close: () => clearInterval(timer),
  };
}
