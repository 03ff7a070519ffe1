import path from 'node:path';
import { BrowserWindow, screen } from 'electron';
import { within } from '../../shared/deadline';
import { Emitter } from '../../shared/emitter';
import { SHELL_URL } from '../../shared/urls';
import type { ShellLink } from './shell-link';

const PREFERRED_SIZE = { width: 1440, height: 900 };
const CLOSE_LIMIT_MS = 2000;

/** The window that holds the desktop. */
export class ShellWindow {
  readonly openedOrClosed = new Emitter<BrowserWindow | undefined>();
  readonly readyToClose = new Emitter();
  #window?: BrowserWindow;

  constructor(
    private readonly preloadFolder: string,
    private readonly link: ShellLink,
  ) {}

  get current(): BrowserWindow | undefined {
    return this.#window?.isDestroyed() ? undefined : this.#window;
  }

  show(): BrowserWindow {
    if (!this.#window) return this.#open();
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.show();
    return this.#window;
  }

  /** Lets widgets save before their frames go: a page cannot write once it is unloading. */
  async close(): Promise<void> {
    const window = this.#window;
    if (!window) return;
    if (this.link.sendIfOpen('closing', null))
      await within(CLOSE_LIMIT_MS, this.readyToClose.next());
    if (window.isDestroyed()) return;
    window.webContents.session.flushStorageData();
    window.destroy();
  }

  #become(window: BrowserWindow | undefined): void {
    this.#window = window;
    this.openedOrClosed.emit(window);
  }

  #open(): BrowserWindow {
    const { workAreaSize } = screen.getPrimaryDisplay();
    const window = new BrowserWindow({
      title: 'Oddshell',
      width: Math.min(PREFERRED_SIZE.width, workAreaSize.width),
      height: Math.min(PREFERRED_SIZE.height, workAreaSize.height),
      minWidth: 720,
      minHeight: 480,
      backgroundColor: '#12051f',
      autoHideMenuBar: true,
      webPreferences: {
        preload: path.join(this.preloadFolder, 'index.cjs'),
        // The spell checker would fetch its dictionaries from the internet.
        spellcheck: false,
      },
    });
    window.on('close', (event) => {
      event.preventDefault();
      void this.close();
    });
    window.on('closed', () => this.#become(undefined));
    this.#become(window);
    window.loadURL(SHELL_URL).catch(console.error);
    return window;
  }
}
