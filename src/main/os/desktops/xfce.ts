import type { DesktopModule, LiveWallpaper } from '../desktop';
import { setXfcePicture } from '../settings/xfconf';
import { versionOf, type Survey } from '../survey';
import { layerWallpaper } from '../wayland/layer-shell';
import { cutOut } from '../x11/cut-out';
import { IN_BACKDROP } from '../x11/into-backdrop';
import { watchX11 } from '../x11/watch';
import { hasLayers, UNTRIED, usualIdle, usualWallpaper, usualWidgets } from './other';

async function wallpaperOn(survey: Survey): Promise<LiveWallpaper> {
  // On Wayland, its icons are on the bottom layer, where the newest surface is in front.
  if (hasLayers(survey)) return { ...layerWallpaper('background'), warning: UNTRIED };
  if (survey.icons?.program !== 'xfdesktop') return usualWallpaper(survey);
  const [major, minor = 0] = await versionOf('xfdesktop');
  // From 4.19, it no longer paints from the X server's backdrop.
  return major === 4 && minor < 19 ? IN_BACKDROP : cutOut(setXfcePicture);
}

export const xfce: DesktopModule = {
  signs: { icons: 'xfdesktop', name: /xfce/i },
  describe: async (survey) => ({
    wallpaper: await wallpaperOn(survey),
    widgets: usualWidgets(survey),
    still: setXfcePicture,
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
