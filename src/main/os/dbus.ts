// The session bus, on which Linux desktops and media players answer.
import path from 'node:path';
import type { MessageBus } from 'dbus-native';

const ANSWER_LIMIT_MS = 10_000;

/** Rejects if there is no bus. The caller closes it, and its names and objects go with it. */
export async function openSessionBus(): Promise<MessageBus> {
  const { default: dbus } = await import('dbus-native');
  const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: folder = '/run' } = process.env;
  const bus = dbus.sessionBus({
    ...(address ? { busAddress: address } : { socket: path.join(folder, 'bus') }),
    plainValues: true,
    timeout: ANSWER_LIMIT_MS,
  });
  // The listener stays. A later error needs no more handling, as it fails the calls under way.
  await new Promise<void>((resolve, reject) => {
    bus.connection.on('connect', resolve).on('error', reject);
  });
  // Closing must not wait for the other end. While dbus-daemon starts a service, which may take a
  // minute, its child process holds every client's socket open.
  const { stream } = bus.connection;
  stream.once('finish', () => stream.destroy());
  return bus;
}

/** Opens a connection for the length of `work`. */
export async function withSessionBus<Result>(
  work: (bus: MessageBus) => PromiseLike<Result>,
): Promise<Result> {
  const bus = await openSessionBus();
  try {
    return await work(bus);
  } finally {
    await bus.close();
  }
}

export interface BusObject {
  destination: string;
  path: string;
  interface: string;
}

/** One call, on a connection of its own. Rejects if nobody answers. */
export function callMethod(
  object: BusObject,
  member: string,
  signature?: string,
  ...body: unknown[]
): Promise<unknown> {
  return withSessionBus((bus) => bus.invoke<unknown>({ ...object, member, signature, body }));
}
