import { once } from 'node:events';
import { createConnection, type Socket } from 'node:net';
import path from 'node:path';
import fdpass, { type FdSocket } from 'x11/lib/fdpass.js';
import { Emitter } from '../../../shared/emitter';
import { decode, encode, numberAt, textAt, type Argument } from './wire';

const DISPLAY = { id: 1, sync: 0, getRegistry: 1, onError: 0, onDeleted: 1 };
const REGISTRY = { bind: 0, onAdded: 0 };

type Listener = (opcode: number, body: Buffer) => void;

function socketPath(): string {
  const { XDG_RUNTIME_DIR: folder = '', WAYLAND_DISPLAY: name = 'wayland-0' } = process.env;
  return path.resolve(folder, name);
}

/** Our own connection to a Wayland compositor. Electron's windows are X11's, so it has none. */
export class WaylandClient {
  /** What the compositor offers: the name of each protocol, by its number. */
  readonly globals = new Map<number, string>();
  readonly globalsChanged = new Emitter();
  /** Why the connection has ended, if it has. */
  failure?: Error;
  readonly ended = new Emitter<Error>();
  readonly #listeners = new Map<number, Listener | undefined>();
  readonly #freeIds: number[] = [];
  readonly #registry: number;
  #lastId = DISPLAY.id;

  private constructor(private readonly socket: Socket | FdSocket) {
    let pending: Buffer = Buffer.alloc(0);
    socket.on('data', (bytes: Buffer) => {
      const { messages, rest } = decode(Buffer.concat([pending, bytes]));
      pending = rest;
      for (const { object, opcode, body } of messages) this.#listeners.get(object)?.(opcode, body);
    });
    socket.on('error', (error) => (this.failure ??= error));
    socket.on('close', () => {
      this.failure ??= new Error('The compositor closed its connection.');
      this.ended.emit(this.failure);
    });
    this.#listeners.set(DISPLAY.id, (opcode, body) => {
      if (opcode === DISPLAY.onError) this.failure = new Error(textAt(body, 2));
      if (opcode !== DISPLAY.onDeleted) return;
      this.#listeners.delete(numberAt(body, 0));
      this.#freeIds.push(numberAt(body, 0));
    });
    this.#registry = this.create(DISPLAY.id, DISPLAY.getRegistry, [], (opcode, body) => {
      if (opcode === REGISTRY.onAdded) this.globals.set(numberAt(body, 0), textAt(body, 1));
      else this.globals.delete(numberAt(body, 0));
      this.globalsChanged.emit();
    });
  }

  static async open(): Promise<WaylandClient> {
    const socket = fdpass.connect(socketPath());
    if (!socket) throw new Error('This runtime cannot share memory with a compositor.');
    return WaylandClient.#over(socket);
  }

  /** Over a plain socket, so that it works even where file descriptors cannot be sent. */
  static async listProtocols(): Promise<string[]> {
    const client = await WaylandClient.#over(createConnection(socketPath()));
    client.close();
    return [...client.globals.values()];
  }

  static async #over(socket: Socket): Promise<WaylandClient> {
    await once(socket, 'connect');
    const client = new WaylandClient(socket);
    await client.caughtUp();
    return client;
  }

  /** Resolves once the compositor has answered all that was sent before. */
  caughtUp(): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(this.failure ?? new Error('The connection has ended.'));
      if (this.failure) return fail();
      const stop = this.ended.on(fail);
      this.create(DISPLAY.id, DISPLAY.sync, [], () => {
        stop();
        resolve();
      });
    });
  }

  numbersOf(protocol: string): number[] {
    return [...this.globals].filter(([, name]) => name === protocol).map(([number]) => number);
  }

  bind(protocol: string, version: number, number = this.numbersOf(protocol)[0]): number {
    if (number === undefined) throw new Error(`The compositor has no ${protocol}.`);
    const id = this.#newId();
    this.send(this.#registry, REGISTRY.bind, number, protocol, version, id);
    return id;
  }

  send(object: number, opcode: number, ...args: Argument[]): void {
    if (!this.failure) this.socket.write(encode(object, opcode, args));
  }

  /** Sends a request whose first argument is a new object, and gives that object. */
  create(object: number, opcode: number, args: Argument[] = [], listener?: Listener): number {
    const id = this.#newId(listener);
    this.send(object, opcode, id, ...args);
    return id;
  }

  /** As `create`, with a file descriptor, which is closed once it is sent. */
  createWithFile(object: number, opcode: number, fd: number, args: Argument[]): number {
    if (!('sendFds' in this.socket)) throw new Error('This connection cannot send files.');
    const id = this.#newId();
    this.socket.sendFds(encode(object, opcode, [id, ...args]), [fd]);
    return id;
  }

  close(): void {
    this.failure ??= new Error('The connection was closed.');
    this.socket.destroy();
  }

  #newId(listener?: Listener): number {
    const id = this.#freeIds.pop() ?? ++this.#lastId;
    this.#listeners.set(id, listener);
    return id;
  }
}
