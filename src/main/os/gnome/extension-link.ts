import { existsSync, watch, type FSWatcher } from 'node:fs';
import { createConnection, type Socket } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { within } from '../../../shared/deadline';
import { Emitter } from '../../../shared/emitter';
import type { Point, Rect } from '../../../shared/geometry';
import type { Covers } from '../covers';
import type { OpenWatch } from '../desktop';
import { scaled } from '../x11/pixels';
import { watchX11 } from '../x11/watch';

const SOCKET_NAME = 'oddshell-gnome';
/** The socket's file appears a moment before anything listens on it. */
const LISTEN_DELAY_MS = 100;
const FIRST_REPORT_LIMIT_MS = 1000;

interface Report {
  windows?: Rect[];
  screenWidth?: number;
  pointer?: Point;
}

export function isExtensionRunning(): boolean {
  return existsSync(path.join(process.env.XDG_RUNTIME_DIR ?? '', SOCKET_NAME));
}

/** Without the extension, it tells only of what XWayland sees. */
export const watchThroughExtension: OpenWatch = async (context) => {
  let ofX11: Covers = { windows: [], includesWayland: false };
  const link = new ExtensionLink();
  // GNOME measures in physical pixels or in scaled ones, by its version and its settings.
  const scale = (): number => {
    const rights = context.electron.screen
      .getAllDisplays()
      .map(({ bounds }) => bounds.x + bounds.width);
    return link.screenWidth ? Math.max(...rights) / link.screenWidth : 1;
  };
  function report(): void {
    const windows = link.windows?.map((area) => scaled(area, scale()));
    context.onCovers(windows ? { windows, includesWayland: true } : ofX11);
  }
  link.changed.on(report);
  await within(FIRST_REPORT_LIMIT_MS, link.changed.next());
  const x11 = await watchX11({
    ...context,
    onCovers(covers) {
      ofX11 = covers;
      report();
    },
  });
  return {
    async pointer() {
      const told = await link.pointer();
      return told ? { x: told.x * scale(), y: told.y * scale() } : x11.pointer();
    },
    onPress: x11.onPress,
    close() {
      link.close();
      return x11.close();
    },
  };
};

/** Hears from our extension for GNOME Shell whenever that runs. GNOME stops it at each lock. */
class ExtensionLink {
  /** All the windows on show, Wayland's own among them. Unknown without the extension. */
  windows?: Rect[];
  /** In the extension's own measure. One from an earlier Oddshell does not tell it. */
  screenWidth?: number;
  readonly changed = new Emitter();
  readonly #pointerTold = new Emitter<Point | undefined>();
  readonly #folder = process.env.XDG_RUNTIME_DIR ?? '';
  readonly #watcher?: FSWatcher;
  #socket?: Socket;
  #connecting?: NodeJS.Timeout;

  constructor() {
    if (!existsSync(this.#folder)) return;
    this.#watcher = watch(this.#folder, (_, name) => {
      if (name !== SOCKET_NAME) return;
      clearTimeout(this.#connecting);
      this.#connecting = setTimeout(() => this.#connect(), LISTEN_DELAY_MS);
    });
    this.#connect();
  }

  async pointer(): Promise<Point | undefined> {
    if (!this.windows) return undefined;
    this.#socket?.write('pointer\n');
    return this.#pointerTold.next();
  }

  close(): void {
    clearTimeout(this.#connecting);
    this.#watcher?.close();
    this.#socket?.removeAllListeners('close').destroy();
  }

  #connect(): void {
    if (this.#socket) return;
    const socket = (this.#socket = createConnection(path.join(this.#folder, SOCKET_NAME)));
    createInterface({ input: socket })
      .on('line', (line) => {
        const { windows, pointer, screenWidth } = JSON.parse(line) as Report;
        if (screenWidth) this.screenWidth = screenWidth;
        if (pointer) this.#pointerTold.emit(pointer);
        if (windows) this.#setWindows(windows);
      })
      // Most desktops have no extension to connect to.
      .on('error', () => undefined);
    socket.on('close', () => {
      this.#socket = undefined;
      this.#pointerTold.emit(undefined);
      this.#setWindows(undefined);
    });
  }

  #setWindows(windows: Rect[] | undefined): void {
    this.windows = windows;
    this.changed.emit();
  }
}
