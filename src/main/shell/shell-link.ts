import { BrowserWindow, ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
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
import { SHELL_ORIGIN, SHELL_URL } from '../../shared/urls';
import { HeldBack } from './held-back';

const ENDINGS = ['destroyed', 'render-process-gone', 'did-navigate'];

export type CommandHandlers = {
  [Name in CommandName]: (
    ...args: [...Parameters<ShellCommands[Name]>, sender: WebContents]
  ) => ReturnType<ShellCommands[Name]> | Promise<ReturnType<ShellCommands[Name]>>;
};

/** The main process's end of the bridge, to the desktop and to each app or widget that is out of it. */
export class ShellLink {
  /** A page has closed, crashed or begun again, and whatever it was showing is gone. */
  readonly pageLost = new Emitter<{ page: WebContents; wasDesktop: boolean }>();
  readonly #pages = new Set<WebContents>();
  readonly #desktopConnected = new Emitter();
  readonly #heldBack = new HeldBack();

  serve(handlers: CommandHandlers): void {
    ipcMain.handle(COMMAND_CHANNEL, (event, name: CommandName, args: unknown) =>
      attempt(() => {
        if (!isFromShell(event)) throw new Error('Only the shell may give commands.');
        const checked = v.parse(COMMAND_ARGUMENTS[name], args) as unknown[];
        if (name === 'start') this.#connect(event.sender);
        return (handlers[name] as (...given: unknown[]) => unknown)(...checked, event.sender);
      }),
    );
  }

  async untilOpen(): Promise<void> {
    if (!this.desktop) await this.#desktopConnected.next();
  }

  /** For news that the desktop must not miss, even if it is still loading. */
  send<Name extends EventName>(name: Name, payload: ShellEvents[Name]): void {
    if (!this.sendTo(this.desktop, name, payload)) this.#heldBack.add(name, payload);
  }

  /** A sentence that stays until the user has seen it. */
  notify(text: string): void {
    this.send('notice', { text, staysUntilDismissed: true });
  }

  /** The page of the shell's own window, once it is listening. */
  get desktop(): WebContents | undefined {
    return [...this.#pages].find((page) => !page.isDestroyed() && page.getURL() === SHELL_URL);
  }

  /** The page that the user is looking at. */
  get #front(): WebContents | undefined {
    const focused = BrowserWindow.getFocusedWindow()?.webContents;
    return focused && this.#pages.has(focused) ? focused : (this.desktop ?? [...this.#pages][0]);
  }

  sendToFront<Name extends EventName>(name: Name, payload: ShellEvents[Name]): void {
    if (!this.sendTo(this.#front, name, payload)) this.send(name, payload);
  }

  /** For changes that a page opening later will find in its snapshot. */
  sendIfOpen<Name extends EventName>(
    name: Name,
    payload: ShellEvents[Name],
    except?: object,
  ): void {
    for (const page of this.#pages) if (page !== except) this.sendTo(page, name, payload);
  }

  /** False if that page is not listening. */
  sendTo<Name extends EventName>(
    page: WebContents | undefined,
    name: Name,
    payload: ShellEvents[Name],
  ): boolean {
    if (!page || !this.#pages.has(page) || page.isDestroyed()) return false;
    page.send(EVENT_CHANNEL, name, payload);
    return true;
  }

  #connect(page: WebContents): void {
    if (this.#pages.has(page)) return;
    this.#pages.add(page);
    const wasDesktop = page === this.desktop;
    const events: NodeJS.EventEmitter = page;
    const lose = (): void => {
      for (const ending of ENDINGS) events.off(ending, lose);
      this.#pages.delete(page);
      this.pageLost.emit({ page, wasDesktop });
    };
    for (const ending of ENDINGS) events.on(ending, lose);
    if (!wasDesktop) return;
    for (const event of this.#heldBack.takeAll()) page.send(EVENT_CHANNEL, ...event);
    this.#desktopConnected.emit();
  }
}

function isFromShell({ senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame?.parent === null && senderFrame.origin === SHELL_ORIGIN;
}
