// The parts that call user32 are loaded late, as they can be loaded only on Windows.
import type { DesktopModule } from '../desktop';
import { systemIdleClock } from '../idle';

export const windows: DesktopModule = {
  signs: { platform: 'win32' },
  describe: () => ({
    wallpaper: {
      technique: 'explorer-child',
      canSpan: true,
      hidesIcons: false,
      warning: null,
      change: null,
      open: async (context) => (await import('../win32/wallpaper')).asExplorerChild(context),
    },
    widgets: {
      refusal: null,
      warning: null,
      open: async () => (await import('../win32/widgets')).windowsLayer,
    },
    still: null,
    idle: systemIdleClock,
    watch: async (context) => (await import('../win32/watch')).watchWindows(context),
  }),
};
