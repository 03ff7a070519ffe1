import type { WidgetLayer } from '../desktop';
import * as user32 from './user32';

export const windowsLayer: WidgetLayer = {
  // A tool window is in no switcher, and belongs to no one virtual desktop.
  windowOptions: { type: 'toolbar', thickFrame: false },
  isComposited: () => true,
  place(window, { isOnTop }) {
    if (!window.isVisible()) window.showInactive();
    user32.keepWithDesktop(Number(window.getNativeWindowHandle().readBigInt64LE()), isOnTop);
  },
};
