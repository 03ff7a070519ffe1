import * as user32 from './user32';
import type { Layer } from '../widget-layer';

export const windowsLayer: Layer = {
  // A tool window is in no switcher, and belongs to no one virtual desktop.
  windowOptions: { type: 'toolbar', thickFrame: false },
  isComposited: () => true,
  place(window, { isOnTop }) {
    if (!window.isVisible()) window.showInactive();
    user32.keepWithDesktop(Number(window.getNativeWindowHandle().readBigInt64LE()), isOnTop);
  },
};
