// Our window lies under Plasma's, which our plugin makes transparent. No frame is copied.
import seeThrough from '../../../../resources/kwin-scripts/see-through.js?raw';
import type { LiveWallpaper, Placement, PlacementContext } from '../desktop';
import type { Connection } from '../x11/connection';
import { desktopWindows } from '../x11/desktop-windows';
import { belowIcons, onX11 } from '../x11/wallpaper-window';
import { runKWinScript } from './kwin-script';
import { PLUGIN_CHANGE, WallpaperPlugin } from './plugin';
import { OPACITY_PROPERTY } from './settings';

/** KWin draws nothing under a desktop window unless it is a little less than opaque. */
const NEARLY_OPAQUE = Math.round(0.99 * 0xffffffff);

export function underPlugin(session: 'wayland' | 'x11'): LiveWallpaper {
  return {
    technique: 'plasma-plugin',
    canSpan: true,
    hidesIcons: false,
    warning: null,
    change: PLUGIN_CHANGE,
    open: onX11((x, context) => placeUnderPlugin(x, context, session === 'wayland')),
  };
}

async function placeUnderPlugin(
  x: Connection,
  context: PlacementContext,
  isWayland: boolean,
): Promise<Placement> {
  const below = belowIcons(x);
  // Without a compositor, another technique is needed.
  await x.onCompositor(context.onLost);
  const plugin = await WallpaperPlugin.open(context);
  let endScript: (() => Promise<void>) | undefined;

  async function makeSeeThrough(): Promise<void> {
    if (isWayland) endScript ??= await runKWinScript(seeThrough);
    for (const { id, isOurs } of await desktopWindows(x))
      if (!isOurs) await x.setNumbers(id, OPACITY_PROPERTY, 'CARDINAL', [NEARLY_OPAQUE]);
  }

  return {
    windowOptions: below.windowOptions,
    async place(window, display) {
      await makeSeeThrough();
      await below.place(window, display);
      await plugin.showOn(display);
    },
    isHidden: (display, isUnderWindows) => isUnderWindows || plugin.isAbsentFrom(display),
    wipe: (id) => plugin.removeFrom(id),
    async close() {
      await Promise.all([below.close?.(), plugin.close(), endScript?.()]);
    },
  };
}
