import { setTimeout as sleep } from 'node:timers/promises';
import { powerMonitor, screen } from 'electron';
import type { Rect } from '../../../shared/geometry';
import { outputOf } from '../../system/output-of';
import { openPlatform } from '../desktop';
import {
  idleMsIn,
  idleSourceName,
  isFullScreen,
  keepsDisplayAwake,
  type IdleSourceName,
} from './rules';

/** Long enough for every platform to have reported its windows once. */
const COVER_REPORT_MS = 1200;
const GNOME_INHIBIT_IDLE = '8';

export interface IdleSource {
  /** The time since the last input to any program. Nothing if this desktop does not tell. */
  idleMs(): Promise<number | undefined>;
  /** Someone who is watching a film is idle too. */
  isBeingWatched(): Promise<boolean>;
}

const electronIdleMs = (): Promise<number> =>
  Promise.resolve(powerMonitor.getSystemIdleTime() * 1000);

const SOURCES: Record<IdleSourceName, IdleSource> = {
  windowList: { idleMs: electronIdleMs, isBeingWatched: hasFullScreenWindow },
  macOs: {
    idleMs: electronIdleMs,
    isBeingWatched: async () =>
      keepsDisplayAwake(await outputOf('/usr/bin/pmset', '-g', 'assertions')),
  },
  // XWayland sees neither the input nor the windows of Wayland's own programs. GNOME tells of both.
  wayland: {
    idleMs: async () =>
      idleMsIn(await askGnome('Mutter.IdleMonitor', 'Mutter/IdleMonitor/Core', 'GetIdletime')),
    isBeingWatched: async () => (await isGnomeKeptAwake()) || hasFullScreenWindow(),
  },
};

export function idleSource(): IdleSource {
  return SOURCES[idleSourceName(process.platform, process.env)];
}

async function hasFullScreenWindow(): Promise<boolean> {
  let covers: Rect[] = [];
  const listener = {
    onCovers: (windows: Rect[]) => (covers = windows),
    onHiddenChanged: () => undefined,
    onLost: () => undefined,
  };
  const platform = await openPlatform(listener).catch(() => undefined);
  await sleep(COVER_REPORT_MS);
  platform?.close();
  return screen
    .getAllDisplays()
    .some(({ bounds }) => covers.some((window) => isFullScreen(window, bounds)));
}

async function isGnomeKeptAwake(): Promise<boolean> {
  const manager = 'SessionManager';
  return (await askGnome(manager, manager, 'IsInhibited', GNOME_INHIBIT_IDLE)) === '(true,)';
}

function askGnome(
  service: string,
  object: string,
  method: string,
  ...args: string[]
): Promise<string> {
  const name = `org.gnome.${service}`;
  const target = ['--session', '--dest', name, '--object-path', `/org/gnome/${object}`];
  return outputOf('gdbus', 'call', ...target, '--method', `${name}.${method}`, ...args);
}
