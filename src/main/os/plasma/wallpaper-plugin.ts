// Plasma on X11: our window lies under Plasma's, which a wallpaper plugin of ours makes transparent.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Display, Screen } from 'electron';
import { writeWhole } from '../../storage/write-whole';
import { counterpartOf } from '../counterpart';
import type { ElectronApi, LiveWallpaper, Placement, PlacementContext } from '../desktop';
import type { Connection } from '../x11/connection';
import { desktopWindows } from '../x11/desktop-windows';
import { belowIcons, onX11 } from '../x11/wallpaper-window';
import {
  configurePlugin,
  OPACITY_PROPERTY,
  OUR_PLUGIN,
  plasmaDesktops,
  pluginFolder,
} from './settings';

/** KWin draws nothing under a desktop window unless it is a little less than opaque. */
const NEARLY_OPAQUE = Math.round(0.99 * 0xffffffff);
const BEACON_FILE = 'beacon.png';
const STILL_QUALITY = 92;

export const UNDER_PLUGIN: LiveWallpaper = {
  technique: 'plasma-plugin',
  canSpan: true,
  hidesIcons: false,
  warning: null,
  change:
    "To get behind your icons, Oddshell changes Plasma's wallpaper type to one of its own. Yours comes back when you turn the wallpaper off or quit.",
  open: onX11(underPlugin),
};

async function underPlugin(
  x: Connection,
  { electron, changes, onLost }: PlacementContext,
): Promise<Placement> {
  const below = belowIcons(x);
  await changes.make('live', 'plasmaPackage');
  const beacon = openBeacon(electron);
  /** The Plasma desktops that each display shows, and what their plugin was last told. */
  const told = new Map<number, { ids: string[]; state: string }>();

  let isComposited = true;
  const stop = await x.onCompositor(onLost);

  return {
    windowOptions: below.windowOptions,
    async place(window, display) {
      await below.place(window, display);
      const plasmas = (await desktopWindows(x)).filter(({ isOurs }) => !isOurs).map(({ id }) => id);
      for (const id of plasmas)
        await x.setNumbers(id, OPACITY_PROPERTY, 'CARDINAL', [NEARLY_OPAQUE]);
      isComposited = await x.isComposited();
      // Plasma is asked only when something has changed.
      const state = JSON.stringify([plasmas, isComposited, display.bounds]);
      if (told.get(display.id)?.state === state) return;
      const ids = await desktopsOn(electron.screen, display);
      for (const id of ids) {
        await configurePlugin(id, OUR_PLUGIN, {
          // Without a compositor nothing shows through, and the still is better than black.
          Beacon: isComposited ? `file:///proc/${process.pid}/fd/${beacon}/${BEACON_FILE}` : '',
          Still: pathToFileURL(stillFile(display)).href,
        });
        await changes.make('live', 'plasmaPlugin', id, OUR_PLUGIN);
      }
      told.set(display.id, { ids, state });
    },
    isHidden: ({ id }, isUnderWindows) =>
      isUnderWindows || !isComposited || !told.get(id)?.ids.length,
    async sceneShown(display, photograph) {
      await writeWhole(stillFile(display), (await photograph()).toJPEG(STILL_QUALITY));
    },
    async wipe(id) {
      const ids = told.get(id)?.ids ?? [];
      told.delete(id);
      // If Plasma is restarting, the change stays on record, and is undone with the rest.
      await changes.undo('live', (key) => ids.includes(key)).catch(() => undefined);
    },
    async close() {
      await below.close?.();
      stop();
      closeSync(beacon);
    },
  };
}

/**
 * The plugin loads a picture through /proc/PID/fd, which fails once we have ended. The descriptor is
 * a folder's, so that if our PID is reused, the plugin cannot open a pipe of that other process.
 */
function openBeacon({ nativeImage }: ElectronApi): number {
  const file = path.join(pluginFolder(), BEACON_FILE);
  writeFileSync(
    file,
    nativeImage.createFromBitmap(Buffer.alloc(4), { width: 1, height: 1 }).toPNG(),
  );
  return openSync(pluginFolder(), 'r');
}

function stillFile({ id }: Display): string {
  return path.join(pluginFolder(), `still-${id}.jpg`);
}

/** One for each activity. */
async function desktopsOn(screen: Screen, display: Display): Promise<string[]> {
  const desktops = await plasmaDesktops();
  const corners = desktops.filter(
    (a, i) => desktops.findIndex((b) => a.x === b.x && a.y === b.y) === i,
  );
  const corner = counterpartOf(screen, display, corners);
  return desktops.filter(({ x, y }) => x === corner?.x && y === corner.y).map(({ id }) => id);
}
