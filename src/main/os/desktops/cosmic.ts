// Written from COSMIC's source. It has not been run.
import type { DesktopModule } from '../desktop';
import { layerWallpaper } from '../wayland/layer-shell';
import { watchX11 } from '../x11/watch';
import { UNTRIED, usualIdle, usualWidgets } from './other';

export const cosmic: DesktopModule = {
  signs: { name: /cosmic/i },
  describe: (survey) => ({
    // Its icons are on the bottom layer, where the newest surface is in front.
    wallpaper: { ...layerWallpaper('background'), warning: UNTRIED },
    widgets: usualWidgets(survey),
    still: null,
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
