// A window manager or a compositor alone, and the answers that most desktops share with those.
import type { Desktop, LiveWallpaper, OpenIdleClock, Widgets } from '../desktop';
import { systemIdleClock } from '../idle';
import type { Survey } from '../survey';
import { SWAY_WIDGETS } from '../sway/widgets';
import { layerWallpaper } from '../wayland/layer-shell';
import { desktopWindow, OVER_ICONS } from '../x11/wallpaper-window';
import { watchX11 } from '../x11/watch';
import { DOCK_WIDGETS } from '../x11/widgets';

/** Cinnamon's icons, and those of GNOME's extension. Others have an alpha channel, yet paint it over. */
const SEE_THROUGH = /nemo|gjs|ding/;

export const UNTRIED =
  'Oddshell has not been tried on this desktop. A live wallpaper may cover your icons, be hidden by them, or show as an ordinary window.';

export function otherDesktop(survey: Survey): Desktop {
  return {
    wallpaper: usualWallpaper(survey),
    widgets: usualWidgets(survey),
    still: null,
    idle: usualIdle(survey),
    watch: watchX11,
  };
}

export function usualWallpaper({ protocols, icons, knowsDesktopWindows }: Survey): LiveWallpaper {
  if (protocols?.includes('zwlr_layer_shell_v1')) return layerWallpaper();
  if (protocols) return desktopWindow('desktop-window', UNTRIED);
  if (!icons) return desktopWindow('desktop-window', knowsDesktopWindows ? null : UNTRIED);
  return icons.hasAlpha && SEE_THROUGH.test(icons.program) ? desktopWindow('restack') : OVER_ICONS;
}

export function usualWidgets({ isSway }: Survey): Widgets {
  return isSway ? SWAY_WIDGETS : DOCK_WIDGETS;
}

/** XWayland does not see the input that goes to Wayland's own programs. */
export function usualIdle({ protocols }: Survey): OpenIdleClock | null {
  return protocols ? null : systemIdleClock;
}
