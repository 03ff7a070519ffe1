import type { Placement, PlacementContext } from '../desktop';
import { needsRepaint, planPlacement } from './plan';
import * as user32 from './user32';

export function asExplorerChild({ electron }: PlacementContext): Placement {
  return {
    windowOptions: { thickFrame: false },
    place(window, { bounds }) {
      user32.splitDesktop();
      const handle = Number(window.getNativeWindowHandle().readBigInt64LE());
      const plan = planPlacement(user32.readLayout(), user32.stylesOf(handle));
      // The watch notices when Explorer is ready, and has this called again.
      if (!plan) return;
      window.showInactive();
      // Electron's setBounds takes no account of the parent, so it is not used from here on.
      user32.attach(handle, plan, electron.screen.dipToScreenRect(null, bounds));
    },
    wipe() {
      if (needsRepaint(user32.readLayout())) user32.repaintDesktop();
    },
  };
}
