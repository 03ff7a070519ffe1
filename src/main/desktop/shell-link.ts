import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as v from 'valibot';
import { Emitter } from '../../shared/emitter';
import { attempt } from '../../shared/errors';
import {
  COMMAND_ARGUMENTS,
  COMMAND_CHANNEL,
  EVENT_CHANNEL,
  type CommandName,
  type EventName,
  type ShellCommands,
  type ShellEvents,
} from '../../shared/ipc';
import { SHELL_ORIGIN } from '../../shared/urls';

export type CommandHandlers = {
  [Name in CommandName]: (
    ...args: Parameters<ShellCommands[Name]>
  ) => ReturnType<ShellCommands[Name]> | Promise<ReturnType<ShellCommands[Name]>>;
};

/** The main process's end of the bridge. */
export class ShellLink {
  #listener?: WebContents;
  readonly #connected = new Emitter();
  readonly #heldBack: [EventName, unknown][] = [];

  serve(handlers: CommandHandlers): void {
    ipcMain.handle(COMMAND_CHANNEL, (event, name: CommandName, args: unknown) =>
      attempt(() => {
        if (!isFromShell(event)) throw new Error('Only the shell may give commands.');
        const checked = v.parse(COMMAND_ARGUMENTS[name], args) as unknown[];
        if (name === 'start') this.#connect(event.sender);
        return (handlers[name] as (...given: unknown[]) => unknown)(...checked);
      }),
    );
  }

  async untilOpen(): Promise<void> {
    if (!this.#listener || this.#listener.isDestroyed()) await this.#connected.next();
  }

  /** For news that the shell must not miss, even if it is still loading. */
  send<Name extends EventName>(name: Name, payload: ShellEvents[Name]): void {
    if (!this.sendIfOpen(name, payload)) this.#heldBack.push([name, payload]);
  }

  /** For changes that a shell opening later will find in its snapshot. */
  sendIfOpen<Name extends EventName>(name: Name, payload: ShellEvents[Name]): boolean {
    if (!this.#listener || this.#listener.isDestroyed()) return false;
    this.#listener.send(EVENT_CHANNEL, name, payload);
    return true;
  }

  #connect(contents: WebContents): void {
    this.#listener = contents;
    for (const event of this.#heldBack.splice(0)) contents.send(EVENT_CHANNEL, ...event);
    this.#connected.emit();
  }
}

function isFromShell({ senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame?.parent === null && senderFrame.origin === SHELL_ORIGIN;
}
