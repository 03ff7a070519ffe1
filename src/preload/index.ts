import { contextBridge, ipcRenderer } from 'electron';
import { unwrap, type Outcome } from '../shared/errors';
import {
  BRIDGE_NAME,
  COMMAND_ARGUMENTS,
  COMMAND_CHANNEL,
  EVENT_CHANNEL,
  type Bridge,
} from '../shared/ipc';

const commands = Object.keys(COMMAND_ARGUMENTS).map((name) => [
  name,
  async (...args: unknown[]) =>
    unwrap((await ipcRenderer.invoke(COMMAND_CHANNEL, name, args)) as Outcome<unknown>),
]);

const on: Bridge['on'] = (name, listener) => {
  const channel = `${EVENT_CHANNEL}:${name}`;
  // The event object stays on this side: it would hand the page all of ipcRenderer.
  const relay = (_: unknown, payload: Parameters<typeof listener>[0]): void => listener(payload);
  ipcRenderer.on(channel, relay);
  return () => void ipcRenderer.off(channel, relay);
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, { ...Object.fromEntries(commands), on });
