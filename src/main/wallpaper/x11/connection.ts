import x11, { type Client, type Display, type Reply } from 'x11';
import type { Point, Rect } from '../../../shared/geometry';

const VIEWABLE = 2;
const LONGEST_PROPERTY = 4096;

/** Saying that we have handled an error keeps the library from raising it as an event too. */
function ask<Value>(request: (reply: Reply<Value>) => unknown): Promise<Value> {
  return new Promise((resolve, reject) => {
    request((error, value) => {
      if (error) reject(error);
      else resolve(value);
      return true;
    });
  });
}

/** Our own line to the X server, for what Electron does not tell or do. In device pixels. */
export class Connection {
  private constructor(
    readonly client: Client,
    readonly root: number,
  ) {
    // Any window that we ask about may have closed a moment before.
    client.on('error', () => undefined);
  }

  static async open(display: string | undefined): Promise<Connection> {
    const { client, screen } = await ask<Display>((ready) =>
      x11.createClient({ display, shm: false }, ready),
    );
    return new Connection(client, screen[0].root);
  }

  atom(name: string): Promise<number> {
    return ask((reply) => this.client.InternAtom(false, name, reply));
  }

  /** A property that is a list of numbers, atoms or windows. Empty if it is not set. */
  async numbers(window: number, name: string): Promise<number[]> {
    const property = await this.atom(name);
    const { data } = await ask<{ data: Buffer }>((reply) =>
      this.client.GetProperty(0, window, property, 0, 0, LONGEST_PROPERTY, reply),
    );
    return Array.from({ length: data.length >> 2 }, (_, index) => data.readUInt32LE(4 * index));
  }

  async isViewable(window: number): Promise<boolean> {
    const attributes = ask<{ mapState: number }>((r) => this.client.GetWindowAttributes(window, r));
    return (await attributes).mapState === VIEWABLE;
  }

  async bounds(window: number): Promise<Rect> {
    const [{ width, height }, { destX, destY }] = await Promise.all([
      ask<{ width: number; height: number }>((reply) => this.client.GetGeometry(window, reply)),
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
}
