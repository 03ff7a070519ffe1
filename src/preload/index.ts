import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { Emitter } from '../shared/emitter';
import { unwrap, type Outcome } from '../shared/errors';
import {
  BRIDGE_NAME,
  COMMAND_ARGUMENTS,
  COMMAND_CHANNEL,
  EVENT_CHANNEL,
  type Bridge,
  type CommandName,
  type EventName,
} from '../shared/ipc';

type ShellEvent = [name: EventName, payload: unknown];

const commands = Object.keys(COMMAND_ARGUMENTS).map((name) => [
  name,
  async (...args: unknown[]) =>
    unwrap((await ipcRenderer.invoke(COMMAND_CHANNEL, name, args)) as Outcome<unknown>),
]);

const events = new Emitter<ShellEvent>();
// An event can overtake the reply to `start`, so the first ones wait for the page to be wired.
let early: ShellEvent[] | undefined = [];
ipcRenderer.on(EVENT_CHANNEL, (_, ...event: ShellEvent) => {
  if (early) early.push(event);
  else events.emit(event);
});

const helpers: Omit<Bridge, CommandName> = {
  pathOf: (file) => webUtils.getPathForFile(file),
  on: (wanted, listener) =>
    events.on(([name, payload]) => {
      if (name === wanted) listener(payload as Parameters<typeof listener>[0]);
    }),
  deliverEvents() {
    const waiting = early ?? [];
    early = undefined;
    for (const event of waiting) events.emit(event);
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, { ...Object.fromEntries(commands), ...helpers });
