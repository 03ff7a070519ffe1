import type { Placement } from '../desktop';
import { exemptFromHiding } from './appkit';

export const atDesktopLevel: Placement = {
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
