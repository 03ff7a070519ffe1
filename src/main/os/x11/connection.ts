import x11, {
  type Client,
  type Display,
  type Event,
  type Extensions,
  type Geometry,
  type Reply,
} from 'x11';
import { within } from '../../../shared/deadline';
import { Emitter, type Unsubscribe } from '../../../shared/emitter';
import type { Point, Rect } from '../../../shared/geometry';

/** Window managers ignore many of a window's own wishes, but obey a pager. */
export const AS_PAGER = 2;
const BELOW = 1;
const VIEWABLE = 2;
const COMPOSITOR = '_NET_WM_CM_S0';
const ANY_CHANGE_OF_OWNER = 0b111;
const CLIENT_MESSAGE = 33;
const MAPPING_LIMIT_MS = 2000;
const LONGEST_PROPERTY = 4096;

/** Saying that we have handled an error keeps the library from raising it as an event too. */
export function ask<Value>(request: (reply: Reply<Value>) => unknown): Promise<Value> {
  return new Promise((resolve, reject) => {
    request((error, value) => {
      if (error) reject(error);
      else resolve(value);
      return true;
    });
  });
}

export function idOf(window: { getNativeWindowHandle(): Buffer }): number {
  return window.getNativeWindowHandle().readUInt32LE();
}

/** Our own connection to the X server, for what Electron does not tell or do. In device pixels. */
export class Connection {
  private constructor(
    readonly client: Client,
    readonly root: number,
  ) {
    // Any window that we ask about may have closed a moment before.
    client.on('error', () => undefined).setMaxListeners(0);
  }

  /** Only one that `sharesMemory` can hand the server a file. */
  static async open(display = process.env.DISPLAY, sharesMemory = false): Promise<Connection> {
    const { client, screen } = await ask<Display>((ready) =>
      x11.createClient({ display, shm: sharesMemory ? undefined : false }, ready),
    );
    return new Connection(client, screen[0].root);
  }

  /** Opens a connection for the length of `work`, and waits until the server has done all of it. */
  static async during<Result>(work: (x: Connection) => Promise<Result>): Promise<Result> {
    const x = await Connection.open();
    try {
      const result = await work(x);
      await x.caughtUp();
      return result;
    } finally {
      x.client.terminate();
    }
  }

  caughtUp(): Promise<undefined> {
    return ask((reply) => this.client.sync(reply));
  }

  extension<Name extends keyof Extensions>(name: Name): Promise<Extensions[Name]> {
    return ask((reply) => this.client.require(name, reply));
  }

  onEvent(listener: (event: Event) => void): Unsubscribe {
    this.client.on('event', listener);
    return () => this.client.off('event', listener);
  }

  atom(name: string): Promise<number> {
    return ask((reply) => this.client.InternAtom(false, name, reply));
  }

  /** A property that is a list of numbers, atoms or windows. Empty if it is not set. */
  async numbers(window: number, name: string): Promise<number[]> {
    const data = await this.#property(window, name);
    return Array.from({ length: data.length >> 2 }, (_, index) => data.readUInt32LE(4 * index));
  }

  async texts(window: number, name: string): Promise<string[]> {
    return (await this.#property(window, name)).toString().split('\0');
  }

  async setNumbers(window: number, name: string, type: string, values: number[]): Promise<void> {
    const data = Buffer.from(Uint32Array.from(values).buffer);
    this.client.ChangeProperty(0, window, await this.atom(name), await this.atom(type), 32, data);
  }

  async setTexts(window: number, name: string, texts: string[]): Promise<void> {
    const data = Buffer.from(texts.map((text) => `${text}\0`).join(''));
    this.client.ChangeProperty(
      0,
      window,
      await this.atom(name),
      await this.atom('STRING'),
      8,
      data,
    );
  }

  /** Asks the window manager to do something to a window. */
  async tellManager(window: number, request: string, values: number[]): Promise<void> {
    const message = new Uint32Array(8);
    message.set([CLIENT_MESSAGE | (32 << 8), window, await this.atom(request), ...values]);
    const { SubstructureNotify, SubstructureRedirect } = x11.eventMask;
    const mask = SubstructureNotify | SubstructureRedirect;
    this.client.SendEvent(this.root, 0, mask, Buffer.from(message.buffer));
  }

  lower(window: number): Promise<void> {
    return this.tellManager(window, '_NET_RESTACK_WINDOW', [AS_PAGER, 0, BELOW]);
  }

  /** A window manager ignores requests about a window until it has put that on the screen. */
  async untilManaged(window: number, show: () => void): Promise<void> {
    const mapped = new Emitter();
    const stop = this.onEvent(
      ({ name, wid }) => name === 'MapNotify' && wid === window && mapped.emit(),
    );
    this.follow(window);
    await this.caughtUp();
    show();
    await within(MAPPING_LIMIT_MS, mapped.next());
    stop();
  }

  isComposited(): Promise<boolean> {
    return this.isOwned(COMPOSITOR);
  }

  /** Whether some program holds this selection. */
  async isOwned(name: string): Promise<boolean> {
    const selection = await this.atom(name);
    return (await ask<number>((reply) => this.client.GetSelectionOwner(selection, reply))) !== 0;
  }

  /** Tells when a compositor starts or stops. */
  async onCompositor(listener: () => void): Promise<Unsubscribe> {
    const fixes = await this.extension('fixes');
    fixes.SelectSelectionInput(this.root, await this.atom(COMPOSITOR), ANY_CHANGE_OF_OWNER);
    return this.onEvent(({ name }) => name === 'SelectionNotify' && listener());
  }

  async unset(window: number, name: string): Promise<void> {
    this.client.DeleteProperty(window, await this.atom(name));
  }

  geometry(drawable: number): Promise<Geometry> {
    return ask((reply) => this.client.GetGeometry(drawable, reply));
  }

  async pictureFormatOf(drawable: number): Promise<number> {
    const [render, { depth }] = await Promise.all([
      this.extension('render'),
      this.geometry(drawable),
    ]);
    return depth === 32 ? render.rgba32 : render.rgb24;
  }

  async isViewable(window: number): Promise<boolean> {
    const attributes = ask<{ mapState: number }>((r) => this.client.GetWindowAttributes(window, r));
    return (await attributes).mapState === VIEWABLE;
  }

  async bounds(window: number): Promise<Rect> {
    const [{ width, height }, { destX, destY }] = await Promise.all([
      this.geometry(window),
      ask<{ destX: number; destY: number }>((reply) =>
        this.client.TranslateCoordinates(window, this.root, 0, 0, reply),
      ),
    ]);
    return { x: destX, y: destY, width, height };
  }

  async pointer(): Promise<Point> {
    const { rootX, rootY } = await ask<{ rootX: number; rootY: number }>((reply) =>
      this.client.QueryPointer(this.root, reply),
    );
    return { x: rootX, y: rootY };
  }

  /** Asks for an event whenever the window moves, maps or changes a property. */
  follow(window: number): void {
    const { PropertyChange, StructureNotify } = x11.eventMask;
    this.client.ChangeWindowAttributes(window, { eventMask: PropertyChange | StructureNotify });
  }

  async #property(window: number, name: string): Promise<Buffer> {
    const property = await this.atom(name);
    const { data } = await ask<{ data: Buffer }>((reply) =>
      this.client.GetProperty(0, window, property, 0, 0, LONGEST_PROPERTY, reply),
    );
    return data;
  }
}
