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
import { SHELL_ORIGIN, SHELL_URL, SHOP_URL } from '../../shared/urls';
import { HeldBack } from './held-back';

const ENDINGS = ['destroyed', 'render-process-gone', 'did-navigate'];

export type CommandHandlers = {
  [Name in CommandName]: (
    ...args: [...Parameters<ShellCommands[Name]>, sender: WebContents]
  ) => ReturnType<ShellCommands[Name]> | Promise<ReturnType<ShellCommands[Name]>>;
};

/** The two windows that speak for Oddshell as a whole, by the addresses of their pages. */
export const MAIN_PAGES = { window: SHELL_URL, shop: SHOP_URL };
export type MainPage = keyof typeof MAIN_PAGES;

/** The main process's end of the bridge: to the Oddshell window, the Shop, and each app or widget that is out. */
export class ShellLink {
  /** A page has closed, crashed or begun again, and whatever it was showing is gone. */
  readonly pageLost = new Emitter<WebContents>();
  /** The one that the user was last in. */
  front: MainPage = 'window';
  readonly #pages = new Set<WebContents>();
  readonly #windowConnected = new Emitter();
  readonly #heldBack = { window: new HeldBack(), shop: new HeldBack(), front: new HeldBack() };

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
    if (!this.page('window')) await this.#windowConnected.next();
  }

  /** For news that must not be missed, even if its page is still loading. */
  send<Name extends EventName>(
    name: Name,
    payload: ShellEvents[Name],
    to: MainPage | 'front' = 'window',
  ): void {
    if (!this.sendTo(this.page(to), name, payload)) this.#heldBack[to].add(name, payload);
  }

  /** A sentence that stays until the user has seen it. */
  notify(text: string): void {
    this.send('notice', { text, staysUntilDismissed: true }, 'front');
  }

  /** Nothing until it is listening. */
  page(which: MainPage | 'front'): WebContents | undefined {
    const url = MAIN_PAGES[which === 'front' ? this.front : which];
    return [...this.#pages].find((page) => !page.isDestroyed() && page.getURL() === url);
  }

  /** To the page that the user is looking at, which may be an app's own. */
  sendToFocused<Name extends EventName>(name: Name, payload: ShellEvents[Name]): void {
    const focused = BrowserWindow.getFocusedWindow()?.webContents;
    const pages = [focused, this.page('front'), ...this.#pages];
    if (!pages.some((page) => this.sendTo(page, name, payload))) this.send(name, payload, 'front');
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
    const events: NodeJS.EventEmitter = page;
    const lose = (): void => {
      for (const ending of ENDINGS) events.off(ending, lose);
      this.#pages.delete(page);
      this.pageLost.emit(page);
    };
    for (const ending of ENDINGS) events.on(ending, lose);
    for (const to of ['window', 'shop', 'front'] as const) {
      if (page !== this.page(to)) continue;
      for (const event of this.#heldBack[to].takeAll()) page.send(EVENT_CHANNEL, ...event);
      if (to === 'window') this.#windowConnected.emit();
    }
  }
}

function isFromShell({ senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame?.parent === null && senderFrame.origin === SHELL_ORIGIN;
}
