import { nativeTheme, screen, type Display } from 'electron';
import { currentOutlook } from '../os/outlook';
import { DISPLAY_EVENTS } from '../os/displays';
import { openPlatform } from '../os/desktop';
import { watchPower } from '../os/electron/power';
import type { WallpaperSystem } from './system';

export const ELECTRON_SYSTEM: WallpaperSystem = {
  displays() {
    const primary = screen.getPrimaryDisplay().id;
    const rank = ({ id }: Display): number => (id === primary ? 0 : 1);
    return screen.getAllDisplays().sort((a, b) => rank(a) - rank(b) || a.bounds.x - b.bounds.x);
  },
  watchDisplays(onChange) {
    const displays: NodeJS.EventEmitter = screen;
    for (const event of DISPLAY_EVENTS) displays.on(event, onChange);
    return () => {
      for (const event of DISPLAY_EVENTS) displays.off(event, onChange);
    };
  },
  watchPower,
  isDark: () => nativeTheme.shouldUseDarkColors,
  onThemeChange: (listener) => void nativeTheme.on('updated', listener),
  outlook: currentOutlook,
  openPlatform,
};
