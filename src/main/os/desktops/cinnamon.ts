import type { DesktopModule } from '../desktop';
import { gsettingsStill } from '../settings/tools';
import { watchX11 } from '../x11/watch';
import { usualIdle, usualWallpaper, usualWidgets } from './other';

export const cinnamon: DesktopModule = {
  signs: { name: /cinnamon/i },
  describe: (survey) => ({
    wallpaper: usualWallpaper(survey),
    widgets: usualWidgets(survey),
    still: gsettingsStill('org.cinnamon.desktop.background picture-uri'),
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
