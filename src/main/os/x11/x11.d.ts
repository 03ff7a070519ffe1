// The package has no types of its own. These are the parts that we use.
declare module 'x11' {
  import type { EventEmitter } from 'node:events';

  export type Reply<Value> = (error: Error | null, value: Value) => boolean;

  export interface Geometry {
    width: number;
    height: number;
    depth: number;
  }

  export interface Event {
    name?: string;
    wid?: number;
    atom?: number;
    /** A button's number. */
    detail?: number;
    window?: number;
    shaped?: number;
    /** How many more Expose events follow. */
    count?: number;
    damage?: number;
    area?: { x: number; y: number; w: number; h: number };
  }

  export interface Extensions {
    shape: {
      Op: { Set: number };
      Kind: { Bounding: number; Input: number };
      Mask(op: number, kind: number, window: number, x: 0, y: 0, bitmap: number): void;
      Rectangles(op: number, kind: number, window: number, x: 0, y: 0, rectangles: []): void;
      SelectInput(window: number, enable: 1): void;
    };
    composite: {
      Redirect: { Automatic: number; Manual: number };
      NameWindowPixmap(window: number, pixmap: number): void;
      UnredirectWindow(window: number): void;
      RedirectWindow(window: number, update: number): void;
    };
    damage: {
      ReportLevel: { BoundingBox: number };
      Create(damage: number, drawable: number, level: number): void;
      Destroy(damage: number): void;
      Subtract(damage: number, repair: 0, parts: 0): void;
    };
    xinput: {
      AllMasterDevices: number;
      XISelectEvents(window: number, events: { deviceId: number; mask: string[] }): void;
    };
    fixes: {
      SelectSelectionInput(window: number, selection: number, events: number): void;
    };
    randr: {
      GetScreenResourcesCurrent(root: number, reply: Reply<{ outputs: number[] }>): void;
      GetOutputInfo(output: number, now: 0, reply: Reply<{ name: string; crtc: number }>): void;
      GetCrtcInfo(
        crtc: number,
        now: 0,
        reply: Reply<{ x: number; y: number; width: number; height: number }>,
      ): void;
    };
    render: {
      rgb24: number;
      rgba32: number;
      CreatePicture(picture: number, drawable: number, format: number, values?: object): void;
      FreePicture(picture: number): void;
      Composite(
        op: number,
        source: number,
        mask: 0,
        target: number,
        ...area: [number, number, 0, 0, number, number, number, number]
      ): void;
    };
    shm: {
      AttachFd(segment: number, fd: number, isReadOnly: false): void;
      Detach(segment: number): void;
      GetImage(
        drawable: number,
        x: number,
        y: number,
        width: number,
        height: number,
        planes: number,
        format: number,
        segment: number,
        offset: number,
        reply: Reply<unknown>,
      ): void;
    };
  }

  export interface Client extends EventEmitter {
    require<Name extends keyof Extensions>(name: Name, reply: Reply<Extensions[Name]>): void;
    AllocID(): number;
    InternAtom(onlyIfExists: boolean, name: string, reply: Reply<number>): void;
    GetProperty(
      remove: 0,
      window: number,
      property: number,
      anyType: 0,
      offset: number,
      length: number,
      reply: Reply<{ data: Buffer }>,
    ): void;
    GetGeometry(window: number, reply: Reply<Geometry>): void;
    GetWindowAttributes(window: number, reply: Reply<{ mapState: number }>): void;
    TranslateCoordinates(
      from: number,
      to: number,
      x: number,
      y: number,
      reply: Reply<{ destX: number; destY: number }>,
    ): void;
    QueryPointer(
      window: number,
      reply: Reply<{ rootX: number; rootY: number; child: number }>,
    ): void;
    ChangeWindowAttributes(window: number, values: { eventMask: number }): void;
    MoveResizeWindow(window: number, x: number, y: number, width: number, height: number): void;
    GetSelectionOwner(selection: number, reply: Reply<number>): void;
    ChangeProperty(
      replace: 0,
      window: number,
      property: number,
      type: number,
      bits: 8 | 32,
      data: Buffer,
    ): void;
    DeleteProperty(window: number, property: number): void;
    SendEvent(to: number, propagate: 0, mask: number, event: Buffer): void;
    CreateWindow(
      window: number,
      parent: number,
      ...areaAndDefaults: [
        number,
        number,
        number,
        number,
        0,
        0,
        0,
        0,
        { overrideRedirect?: 1; eventMask?: number },
      ]
    ): void;
    ConfigureWindow(window: number, values: { sibling: number; stackMode: number }): void;
    DestroyWindow(window: number): void;
    MapWindow(window: number): void;
    ReparentWindow(window: number, parent: number, x: number, y: number): void;
    ClearArea(window: number, x: number, y: number, width: number, height: number, expose: 1): void;
    CreatePixmap(pixmap: number, like: number, depth: number, width: number, height: number): void;
    FreePixmap(pixmap: number): void;
    CreateGC(context: number, like: number, values: object): void;
    CopyArea(
      from: number,
      to: number,
      context: number,
      ...area: [number, number, number, number, number, number]
    ): void;
    CopyPlane(
      from: number,
      to: number,
      context: number,
      ...areaAndPlane: [number, number, number, number, number, number, number]
    ): void;
    PolyFillRectangle(drawable: number, context: number, area: number[]): void;
    PutImage(
      format: number,
      drawable: number,
      context: number,
      ...sizeAndPlace: [number, number, number, number, 0, number, Buffer]
    ): void;
    GetImage(
      format: number,
      drawable: number,
      ...areaAndPlanes: [number, number, number, number, number, Reply<{ data: Buffer }>]
    ): void;
    FreeGC(context: number): void;
    QueryTree(window: number, reply: Reply<{ parent: number }>): void;
    SetCloseDownMode(mode: number): void;
    KillClient(ownerOf: number): void;
    sync(reply: Reply<undefined>): void;
    terminate(): void;
  }

  export interface Display {
    client: Client;
    screen: [{ root: number }];
  }

  const x11: {
    createClient(options: { display?: string; shm?: false }, ready: Reply<Display>): Client;
    eventMask: Record<
      | 'Exposure'
      | 'PropertyChange'
      | 'StructureNotify'
      | 'SubstructureNotify'
      | 'SubstructureRedirect',
      number
    >;
  };
  export default x11;
}

// The package's way of sending a file descriptor over a socket, which Node itself does not offer.
declare module 'x11/lib/fdpass.js' {
  import type { Socket } from 'node:net';

  export interface FdSocket extends Socket {
    /** Closes the descriptors once they are sent. */
    sendFds(message: Buffer, fds: number[]): void;
  }

  const fdpass: { connect(path: string): FdSocket | null };
  export default fdpass;
}
