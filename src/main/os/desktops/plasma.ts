import { pathToFileURL } from 'node:url';
import type { DesktopModule, LiveWallpaper, SetStill } from '../desktop';
import { IMAGE_PLUGIN, plasmaDesktops } from '../plasma/settings';
import { UNDER_PLUGIN } from '../plasma/wallpaper-plugin';
import { versionOf, type Survey } from '../survey';
import { desktopWindow } from '../x11/wallpaper-window';
import { watchX11 } from '../x11/watch';
import { DOCK_WIDGETS } from '../x11/widgets';
import { UNTRIED, usualIdle, usualWallpaper } from './other';

async function wallpaperOn(survey: Survey): Promise<LiveWallpaper> {
  // Plasma has layers too, but its icons are on the lowest, where ours would cover them.
  if (survey.protocols) return desktopWindow('desktop-window', UNTRIED);
  if (survey.icons?.program !== 'plasmashell') return usualWallpaper(survey);
  const [major] = await versionOf('plasmashell');
  // Plasma 6 takes another kind of plugin.
  return major === 5 ? UNDER_PLUGIN : usualWallpaper(survey);
}

const setStill: SetStill = async (file, change) => {
  for (const { id } of await plasmaDesktops()) {
    await change('plasmaImage', id, pathToFileURL(file).href);
    await change('plasmaPlugin', id, IMAGE_PLUGIN);
  }
};

export const plasma: DesktopModule = {
  signs: { icons: 'plasmashell', name: /kde/i, protocol: 'org_kde_plasma_shell' },
  describe: async (survey) => ({
    wallpaper: await wallpaperOn(survey),
    widgets: DOCK_WIDGETS,
    still: setStill,
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
