import type { DesktopModule } from '../desktop';
import { gsettingsStill } from '../settings/tools';
import { IN_BACKDROP } from '../x11/into-backdrop';
import { watchX11 } from '../x11/watch';
import { usualIdle, usualWallpaper, usualWidgets } from './other';

export const mate: DesktopModule = {
  signs: { icons: 'caja', name: /mate/i },
  describe: (survey) => ({
    wallpaper:
      survey.icons?.program === 'caja' && survey.hasBackdrop ? IN_BACKDROP : usualWallpaper(survey),
    widgets: usualWidgets(survey),
    still: gsettingsStill('org.mate.background picture-filename'),
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
