import type { DesktopModule } from '../desktop';
import { watchX11 } from '../x11/watch';
import { usualIdle, usualWallpaper, usualWidgets } from './other';

export const lxqt: DesktopModule = {
  signs: { name: /lxqt/i },
  describe: (survey) => ({
    wallpaper: usualWallpaper(survey),
    widgets: usualWidgets(survey),
    still: (file, change) => change('lxqt', '', file),
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
