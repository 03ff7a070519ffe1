import type { DesktopModule, LiveWallpaper } from '../desktop';
import { fileManagerStill } from '../settings/tools';
import type { Survey } from '../survey';
import { layerWallpaper } from '../wayland/layer-shell';
import { cutOut } from '../x11/cut-out';
import { COVERS_ICONS } from '../x11/wallpaper-window';
import { watchX11 } from '../x11/watch';
import { hasLayers, usualIdle, usualWallpaper, usualWidgets } from './other';

const still = fileManagerStill('lxqt');

function wallpaperOn(survey: Survey): LiveWallpaper {
  // On Wayland, its icons and its picture are one surface, on the lowest layer.
  if (hasLayers(survey)) return { ...layerWallpaper(), hidesIcons: true, warning: COVERS_ICONS };
  // It has one picture for all monitors, which can be no one monitor's still.
  const canCutOut = survey.icons?.program === 'pcmanfm-qt' && survey.monitorCount === 1;
  return canCutOut ? cutOut(still) : usualWallpaper(survey);
}

export const lxqt: DesktopModule = {
  signs: { name: /lxqt/i },
  describe: (survey) => ({
    wallpaper: wallpaperOn(survey),
    widgets: usualWidgets(survey),
    still,
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
