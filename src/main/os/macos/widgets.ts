import type { WidgetLayer } from '../desktop';
import { exemptFromHiding, setBehaviour } from './appkit';
import { treatmentOf } from './widget-rules';

export const macOsLayer: WidgetLayer = {
  windowOptions: { acceptFirstMouse: true, roundedCorners: false },
  isComposited: () => true,
  place(window, { isOnTop }) {
    const { levelsAboveNormal, behaviour } = treatmentOf(isOnTop);
    window.excludedFromShownWindowsMenu = true;
    window.setAlwaysOnTop(true, 'normal', levelsAboveNormal);
    // After the level, as Electron changes the behaviour along with that.
    setBehaviour(window.getNativeWindowHandle(), behaviour);
    exemptFromHiding(window.getNativeWindowHandle());
    window.showInactive();
  },
};
