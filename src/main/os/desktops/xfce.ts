import type { DesktopModule, LiveWallpaper, SetStill } from '../desktop';
import { xfconfQuery } from '../settings/tools';
import { versionOf, type Survey } from '../survey';
import { IN_BACKDROP } from '../x11/into-backdrop';
import { watchX11 } from '../x11/watch';
import { usualIdle, usualWallpaper, usualWidgets } from './other';

async function wallpaperOn(survey: Survey): Promise<LiveWallpaper> {
  if (survey.icons?.program !== 'xfdesktop' || !survey.hasBackdrop) return usualWallpaper(survey);
  const [major, minor = 0] = await versionOf('xfdesktop');
  // From 4.19, each monitor has a window and a picture of its own.
  return major === 4 && minor < 19 ? IN_BACKDROP : usualWallpaper(survey);
}

const setStill: SetStill = async (file, change) => {
  const pictures = (await xfconfQuery('--list'))
    .split('\n')
    .filter((name) => name.endsWith('/last-image'));
  if (pictures.length === 0) throw new Error('Xfce has no picture to replace');
  for (const property of pictures) await change('xfconf', property, file);
};

export const xfce: DesktopModule = {
  signs: { icons: 'xfdesktop', name: /xfce/i },
  describe: async (survey) => ({
    wallpaper: await wallpaperOn(survey),
    widgets: usualWidgets(survey),
    still: setStill,
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
