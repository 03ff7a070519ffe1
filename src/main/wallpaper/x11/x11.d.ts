// The package has no types of its own. These are the parts that we use.
declare module 'x11' {
  import type { EventEmitter } from 'node:events';

  export type Reply<Value> = (error: Error | null, value: Value) => boolean;

  export interface Client extends EventEmitter {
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
    GetGeometry(window: number, reply: Reply<{ width: number; height: number }>): void;
    GetWindowAttributes(window: number, reply: Reply<{ mapState: number }>): void;
    TranslateCoordinates(
      from: number,
      to: number,
      x: number,
      y: number,
      reply: Reply<{ destX: number; destY: number }>,
    ): void;
    QueryPointer(window: number, reply: Reply<{ rootX: number; rootY: number }>): void;
    ChangeWindowAttributes(window: number, values: { eventMask: number }): void;
    MoveResizeWindow(window: number, x: number, y: number, width: number, height: number): void;
    terminate(): void;
  }

  export interface Display {
    client: Client;
    screen: [{ root: number }];
  }

  const x11: {
    createClient(options: { display?: string; shm: false }, ready: Reply<Display>): Client;
    eventMask: { PropertyChange: number; StructureNotify: number };
  };
  export default x11;
}
