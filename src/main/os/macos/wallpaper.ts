import { screen } from 'electron';
import type { Placement, Platform } from '../desktop';
import { exemptFromHiding } from './appkit';

/** Nothing here watches for covers: macOS hides a covered page, which stops its frames. */
export function macOs(): Platform {
  const placement: Placement = {
    // Only a window that may outgrow the screen reaches behind the menu bar.
    windowOptions: { type: 'desktop', enableLargerThanScreen: true },
    place(window, { bounds }) {
      window.setVisibleOnAllWorkspaces(true, { skipTransformProcessType: true });
      // With icons hidden, clicks would otherwise land on it.
      window.setIgnoreMouseEvents(true);
      exemptFromHiding(window.getNativeWindowHandle());
      window.showInactive();
      // Showing may clamp the height, so this comes after it.
      window.setBounds(bounds);
    },
  };
  return {
    placement: () => placement,
    cursor: () => screen.getCursorScreenPoint(),
    close: () => undefined,
  };
}
