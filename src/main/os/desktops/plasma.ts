import { pathToFileURL } from 'node:url';
import type { DesktopModule, LiveWallpaper, SetStill } from '../desktop';
import { INTO_PLUGIN } from '../plasma/into-plugin';
import { IMAGE_PLUGIN, isPlasma5, plasmaDesktops } from '../plasma/settings';
import { underPlugin } from '../plasma/under-plugin';
import { watchThroughKWin } from '../plasma/watch';
import { KWIN_6_WIDGETS } from '../plasma/widgets';
import type { Survey } from '../survey';
import { watchX11 } from '../x11/watch';
import { DOCK_WIDGETS } from '../x11/widgets';
import { usualIdle, usualWallpaper } from './other';

const KWIN = 'org_kde_plasma_shell';
const UNTRIED =
  "Oddshell has not been tried on Plasma 5 on Wayland. A live wallpaper there does not rest under Wayland's own windows.";

/** Handing over frames works everywhere, but costs far more than a transparent desktop. */
function wallpaperOn(survey: Survey, runsOurScripts: boolean): LiveWallpaper {
  const { protocols, icons, isComposited } = survey;
  if (runsOurScripts) return underPlugin('wayland');
  if (protocols?.includes(KWIN)) return { ...INTO_PLUGIN, warning: UNTRIED };
  if (icons?.program !== 'plasmashell') return usualWallpaper(survey);
  // From Plasma 6, the desktop's X11 window has no alpha channel.
  return icons.hasAlpha && isComposited ? underPlugin('x11') : INTO_PLUGIN;
}

const setStill: SetStill = async (file, change) => {
  for (const { id } of await plasmaDesktops()) {
    await change('plasmaImage', id, pathToFileURL(file).href);
    await change('plasmaPlugin', id, IMAGE_PLUGIN);
  }
};

export const plasma: DesktopModule = {
  signs: { icons: 'plasmashell', name: /kde/i, protocol: KWIN },
  async describe(survey) {
    const isOld = await isPlasma5();
    const runsOurScripts = !isOld && survey.protocols?.includes(KWIN) === true;
    return {
      wallpaper: wallpaperOn(survey, runsOurScripts),
      widgets: isOld ? DOCK_WIDGETS : KWIN_6_WIDGETS,
      still: setStill,
      idle: usualIdle(survey),
      watch: runsOurScripts ? watchThroughKWin : watchX11,
    };
  },
};
