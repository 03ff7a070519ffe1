// Written from the source of niri and of xwayland-satellite, its bridge to X11. It has not been run.
import type { DesktopModule } from '../desktop';
import { layerWallpaper } from '../wayland/layer-shell';
import { watchX11 } from '../x11/watch';
import { DOCK_WIDGETS } from '../x11/widgets';
import { usualIdle } from './other';

export const niri: DesktopModule = {
  signs: { name: /niri/i },
  describe: (survey) => ({
    wallpaper: {
      ...layerWallpaper(),
      // The bridge makes a pop-up or a top-level window of the holder in `UnseenWindow`.
      warning:
        'Oddshell has not been tried on niri. A stray window may come with a live wallpaper, which may freeze if you close that.',
    },
    widgets: {
      ...DOCK_WIDGETS,
      warning:
        'On niri, a widget is an ordinary window, which Oddshell can neither place nor move.',
    },
    still: null,
    idle: usualIdle(survey),
    watch: watchX11,
  }),
};
