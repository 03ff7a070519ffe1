// A window manager or a compositor alone, and the answers that most desktops share with those.
import type { Desktop, LiveWallpaper, OpenIdleClock, Widgets } from '../desktop';
import { systemIdleClock } from '../idle';
import type { Survey } from '../survey';
import { SWAY_WIDGETS } from '../sway/widgets';
import { IDLE_PROTOCOL, waylandIdleClock } from '../wayland/idle';
import { layerWallpaper } from '../wayland/layer-shell';
import { desktopWindow, OVER_ICONS } from '../x11/wallpaper-window';
import { watchX11 } from '../x11/watch';
import { DOCK_WIDGETS } from '../x11/widgets';

/** Cinnamon's icons, and those of GNOME's extension. Others have an alpha channel, yet paint it over. */
const SEE_THROUGH = /nemo|gjs|ding/;

export const UNTRIED =
  'Oddshell has not been tried on this desktop. A live wallpaper may cover your icons, be hidden by them, or show as an ordinary window.';

/** Hyprland, labwc and COSMIC ignore an X11 window's wish to be kept below others. */
const ORDINARY_WINDOW =
  'On this desktop, a widget acts as an ordinary window: it may lie over other programs, and stay on one workspace.';

export function otherDesktop(survey: Survey): Desktop {
  return {
    wallpaper: usualWallpaper(survey),
    widgets: usualWidgets(survey),
    still: null,
    idle: usualIdle(survey),
    watch: watchX11,
  };
}

export function hasLayers({ protocols }: Survey): boolean {
  return protocols?.includes('zwlr_layer_shell_v1') ?? false;
}

export function usualWallpaper(survey: Survey): LiveWallpaper {
  const { protocols, icons, knowsDesktopWindows } = survey;
  if (hasLayers(survey)) return layerWallpaper();
  if (protocols) return desktopWindow('desktop-window', UNTRIED);
  if (!icons) return desktopWindow('desktop-window', knowsDesktopWindows ? null : UNTRIED);
  return icons.hasAlpha && SEE_THROUGH.test(icons.program) ? desktopWindow('restack') : OVER_ICONS;
}

export function usualWidgets({ isSway, protocols }: Survey): Widgets {
  if (isSway) return SWAY_WIDGETS;
  return protocols ? { ...DOCK_WIDGETS, warning: ORDINARY_WINDOW } : DOCK_WIDGETS;
}

/** XWayland does not see the input that goes to Wayland's own programs. */
export function usualIdle({ protocols }: Survey): OpenIdleClock | null {
  if (!protocols) return systemIdleClock;
  return protocols.includes(IDLE_PROTOCOL) ? waylandIdleClock : null;
}
