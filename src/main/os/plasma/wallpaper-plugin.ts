// Plasma on X11: our window lies under Plasma's, which a wallpaper plugin of ours makes transparent.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { nativeImage, type Display } from 'electron';
import {
  configurePlugin,
  OPACITY_PROPERTY,
  OUR_PLUGIN,
  plasmaDesktops,
  pluginFolder,
} from './settings';
import { desktopWindows } from '../x11/desktop-windows';
import { writeWhole } from '../../storage/write-whole';
import { takeScreenshot } from '../../shell/screenshot';
import type { Placement } from '../desktop';
import { belowIcons } from '../x11/wallpaper-window';
import { counterpartOf } from '../counterpart';
import type { Surroundings } from '../x11/watch';

/** KWin draws nothing under a desktop window unless it is a little less than opaque. */
const NEARLY_OPAQUE = Math.round(0.99 * 0xffffffff);
const BEACON_FILE = 'beacon.png';
const STILL_QUALITY = 92;

export async function underPlasmaPlugin(around: Surroundings): Promise<Placement> {
  const { x, changes, listener } = around;
  const below = belowIcons(around);
  await changes.make('live', 'plasmaPackage');
  const beacon = openBeacon();
  /** The Plasma desktops that each display shows, and what their plugin was last told. */
  const told = new Map<number, { ids: string[]; state: string }>();

  let isComposited = true;
  const stop = await x.onCompositor(() => listener.onLost());

  return {
    windowOptions: below.windowOptions,
    async place(window, display) {
      await below.place(window, display);
      const plasmas = (await desktopWindows(x)).filter(({ isOurs }) => !isOurs).map(({ id }) => id);
      for (const id of plasmas)
        await x.setNumbers(id, OPACITY_PROPERTY, 'CARDINAL', [NEARLY_OPAQUE]);
      isComposited = await x.isComposited();
      // Asking Plasma starts a program, so that is done only when something has changed.
      const state = JSON.stringify([plasmas, isComposited, display.bounds]);
      if (told.get(display.id)?.state === state) return;
      const ids = await desktopsOn(display);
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
    async sceneShown({ webContents }, display) {
      await writeWhole(
        stillFile(display),
        (await takeScreenshot(webContents)).toJPEG(STILL_QUALITY),
      );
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
 * The plugin loads a picture through our own descriptor of its folder, which goes when we do. By
 * way of a folder, it can never open a pipe of a later process that has our number.
 */
function openBeacon(): number {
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
async function desktopsOn(display: Display): Promise<string[]> {
  const desktops = await plasmaDesktops();
  const corners = desktops.filter(
    (a, i) => desktops.findIndex((b) => a.x === b.x && a.y === b.y) === i,
  );
  const corner = counterpartOf(display, corners);
  return desktops.filter(({ x, y }) => x === corner?.x && y === corner.y).map(({ id }) => id);
}
