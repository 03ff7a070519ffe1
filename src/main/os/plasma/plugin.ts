import { randomUUID } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MessageBus } from 'dbus-native';
import type { Display } from 'electron';
import { CodedError, messageOf } from '../../../shared/errors';
import { reportUnexpected } from '../../../shared/unexpected';
import { counterpartOf } from '../counterpart';
import { overlap } from '../covers';
import { openSessionBus } from '../dbus';
import type { ElectronApi, PlacementContext } from '../desktop';
import {
  configurePlugin,
  OUR_PLUGIN,
  PLASMA_SHELL,
  plasmaDesktops,
  plasmaPlugin,
  pluginFolder,
  readPluginEntry,
} from './settings';

export const PLUGIN_CHANGE =
  "To get behind your icons, Oddshell changes Plasma's wallpaper type to one of its own. Yours comes back when you turn the wallpaper off or quit.";

const BEACON_FILE = 'beacon.png';
/** A shell that has just started answers calls before it has made its desktops. */
const ANSWER_LIMIT_MS = 20_000;
const RETRY_MS = 250;

interface Given {
  /** Plasma's desktops, one for each activity. */
  ids: Set<string>;
  /** What the plugin was last told there. */
  told?: string;
  isAbsent: boolean;
}

/** Our wallpaper plugin, on those of Plasma's desktops that show a scene. */
export class WallpaperPlugin {
  /** By display. */
  readonly #given = new Map<number, Given>();
  readonly #beacon: Beacon;

  private constructor(
    private readonly context: PlacementContext,
    private readonly bus: MessageBus,
  ) {
    this.#beacon = openBeacon(context.electron);
  }

  static async open(context: PlacementContext): Promise<WallpaperPlugin> {
    await context.changes.make('live', 'plasmaPackage');
    const plugin = new WallpaperPlugin(context, await openSessionBus());
    await plugin.#followShell();
    return plugin;
  }

  /** Resolves once the plugin has answered. With no address of frames, it is transparent. */
  async showOn(display: Display, frames = ''): Promise<void> {
    const given = this.#given.get(display.id) ?? { ids: new Set(), isAbsent: false };
    this.#given.set(display.id, given);
    const told = JSON.stringify([display.bounds, frames]);
    // A shell that is not running is told when it starts.
    if (given.told === told || !(await this.bus.nameHasOwner(PLASMA_SHELL.destination))) return;
    try {
      const ids = await eventually('it has no desktop on this display', () =>
        this.#desktopsOn(display),
      );
      for (const id of ids) {
        given.ids.add(id);
        await this.#giveTo(id, frames);
      }
      await eventually('the plugin did not load', () => this.#answering(ids));
    } catch (error) {
      // A plugin that does not load leaves the desktop black.
      given.isAbsent = true;
      await this.#takeFrom(given);
      throw new CodedError(
        'unsupported_desktop',
        `Plasma did not take Oddshell's wallpaper plugin (${messageOf(error)}). Log in again, or use a still as your wallpaper.`,
      );
    }
    Object.assign(given, { told, isAbsent: false });
  }

  /** Whether it has failed there, or the user has since chosen another wallpaper in Plasma's settings. */
  isAbsentFrom({ id }: Display): boolean {
    return this.#given.get(id)?.isAbsent ?? false;
  }

  async removeFrom(displayId: number): Promise<void> {
    const given = this.#given.get(displayId);
    this.#given.delete(displayId);
    if (given) await this.#takeFrom(given);
  }

  async close(): Promise<void> {
    closeSync(this.#beacon.fd);
    await this.bus.close();
  }

  /** If Plasma is restarting, the change stays on record, and is undone with the rest. */
  async #takeFrom({ ids }: Given): Promise<void> {
    await this.context.changes.undo('live', (key) => ids.has(key)).catch(() => undefined);
  }

  async #giveTo(id: string, frames: string): Promise<void> {
    const current = await plasmaPlugin.read?.(id);
    await configurePlugin(id, OUR_PLUGIN, {
      Beacon: this.#beacon.address,
      Frames: frames,
      ...(current && current !== OUR_PLUGIN && { Previous: current }),
    });
    await this.context.changes.make('live', 'plasmaPlugin', id, OUR_PLUGIN);
  }

  async #answering(ids: string[]): Promise<string[]> {
    const answers = await Promise.all(ids.map((id) => readPluginEntry(id, OUR_PLUGIN, 'Answer')));
    return ids.filter((_, index) => answers[index] === this.#beacon.address);
  }

  /** A wallpaper that spans displays lies on several. */
  async #desktopsOn({ bounds }: Display): Promise<string[]> {
    const { screen } = this.context.electron;
    const desktops = await plasmaDesktops();
    const corners = desktops.filter(
      (a, i) => desktops.findIndex((b) => a.x === b.x && a.y === b.y) === i,
    );
    return screen
      .getAllDisplays()
      .filter((display) => overlap(display.bounds, bounds))
      .map((display) => counterpartOf(screen, display, corners))
      .flatMap((corner) => desktops.filter(({ x, y }) => x === corner?.x && y === corner.y))
      .map(({ id }) => id);
  }

  async #followShell(): Promise<void> {
    const tellAgain = (): void => {
      for (const given of this.#given.values()) given.told = undefined;
      this.context.onLost();
    };
    const handlers: Record<string, () => void> = {
      NameOwnerChanged: tellAgain,
      // Each activity has desktops of its own.
      CurrentActivityChanged: tellAgain,
      wallpaperChanged: () => void this.#noticeReplacements().catch(reportUnexpected),
    };
    this.bus.connection.on('message', ({ member = '' }) => handlers[member]?.());
    await Promise.all(
      [
        `member='NameOwnerChanged',arg0='${PLASMA_SHELL.destination}'`,
        "member='CurrentActivityChanged',interface='org.kde.ActivityManager.Activities'",
        `member='wallpaperChanged',interface='${PLASMA_SHELL.interface}'`,
      ].map((rule) => this.bus.addMatch(`type='signal',${rule}`)),
    );
  }

  async #noticeReplacements(): Promise<void> {
    for (const given of this.#given.values()) {
      const types = await Promise.all([...given.ids].map(async (id) => plasmaPlugin.read?.(id)));
      given.isAbsent = !types.includes(OUR_PLUGIN);
      if (given.isAbsent) given.told = undefined;
    }
    this.context.onHiddenChanged();
  }
}

interface Beacon {
  fd: number;
  address: string;
}

/**
 * The plugin loads a picture through /proc/PID/fd, which fails once we have ended. The descriptor is
 * a folder's, so that if our PID is reused, the plugin cannot open a pipe of that other process.
 */
function openBeacon({ nativeImage }: ElectronApi): Beacon {
  const pixel = nativeImage.createFromBitmap(Buffer.alloc(4), { width: 1, height: 1 });
  writeFileSync(path.join(pluginFolder(), BEACON_FILE), pixel.toPNG());
  const fd = openSync(pluginFolder(), 'r');
  // The query keeps an answer to an earlier beacon from passing for one to this.
  return { fd, address: `file:///proc/${process.pid}/fd/${fd}/${BEACON_FILE}?${randomUUID()}` };
}

/** Asks until some desktops are found. */
async function eventually(failure: string, find: () => Promise<string[]>): Promise<string[]> {
  const deadline = performance.now() + ANSWER_LIMIT_MS;
  do {
    const ids = await find();
    if (ids.length > 0) return ids;
    await sleep(RETRY_MS);
  } while (performance.now() < deadline);
  throw new Error(failure);
}
