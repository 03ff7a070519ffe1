import type { DesktopModule } from '../desktop';
import { fileManagerStill } from '../settings/tools';
import { watchX11 } from '../x11/watch';
import { usualIdle, usualWallpaper, usualWidgets } from './other';

export const lxde: DesktopModule = {
  signs: { name: /lxde/i },
  describe: (survey) => ({
    wallpaper: usualWallpaper(survey),
    widgets: usualWidgets(survey),
    still: fileManagerStill('lxde'),
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
