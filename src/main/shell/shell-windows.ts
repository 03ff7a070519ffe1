import path from 'node:path';
import {
  BrowserWindow,
  screen,
  webContents,
  type BrowserWindowConstructorOptions,
  type WebContents,
} from 'electron';
import type { BundleOf } from '../../shared/bundle';
import { TIMED_OUT, within } from '../../shared/deadline';
import { Emitter } from '../../shared/emitter';
import { CodedError, toFailure } from '../../shared/errors';
import type { EventName, ShellEvents } from '../../shared/ipc';
import type { Departure } from '../../shared/leaving';
import { reportUnexpected } from '../../shared/unexpected';
import { POPPED_OUT_PARAMETER, SHELL_URL } from '../../shared/urls';
import { hostFrame } from './frames';
import { STAGE_PREFERENCES } from './host-preferences';
import { reloadAfterCrashes } from './reload-after-crashes';
import type { ShellLink } from './shell-link';
import { OPAQUE_PARAMETER } from '../../shared/outside-ipc';
import type { Launchers } from '../launchers/launchers';
import { FRAMELESS } from './frameless';
import { ownIcon } from './own-icon';
import type { UnsavedWork } from './unsaved-work';
import { showAsItsOwnProgram } from './app-identity';

const DESKTOP: BrowserWindowConstructorOptions = {
  title: 'Oddshell',
  width: 1440,
  height: 900,
  minWidth: 720,
  minHeight: 480,
};
const WIDGET: BrowserWindowConstructorOptions = {
  ...FRAMELESS,
  show: false,
  // Even with no compositor: from Electron 43, only a transparent window is spared a border on Linux.
  transparent: true,
  // Its page has edges of its own, which work on a transparent window too.
  resizable: false,
  minimizable: false,
  maximizable: false,
  fullscreenable: false,
};
const OPEN_LIMIT_MS = 30_000;
const CLOSE_LIMIT_MS = 2000;

/** The windows that hold our own page: the desktop, and apps and widgets that are out of it. */
export class ShellWindows {
  readonly openedOrClosed = new Emitter();
  readonly readyToClose = new Emitter<WebContents>();
  /** By the slug of the app or widget; the desktop is under null. */
  readonly #open = new Map<string | null, BrowserWindow>();
  readonly #widgets = new Set<string | null>();

  constructor(
    private readonly preloadFolder: string,
    private readonly link: ShellLink,
    private readonly launchers: Launchers,
    private readonly unsaved: Pick<UnsavedWork, 'mayAllGo' | 'release'>,
  ) {}

  /** The desktop's window. */
  get current(): BrowserWindow | undefined {
    return this.#open.get(null);
  }

  get all(): BrowserWindow[] {
    return [...this.#open.values()].filter((window) => !window.isDestroyed());
  }

  get poppedOut(): string[] {
    return [...this.#open.keys()].filter((slug) => slug !== null);
  }

  get hasOnlyWidgets(): boolean {
    return [...this.#open.keys()].every((slug) => this.#widgets.has(slug));
  }

  /** The page in which a bundle is running. */
  pageOf(host: string): WebContents | undefined {
    return this.all.map((window) => window.webContents).find((page) => hostFrame(page, host));
  }

  show(): BrowserWindow {
    return this.#show(null, SHELL_URL, DESKTOP);
  }

  /** Returns at once, since the CLI must not wait for the user's answer about unsaved work. */
  popOut(app: BundleOf<'app'>): void {
    const page = this.pageOf(app.host);
    if (!page || page !== this.current?.webContents) return this.#showOwnWindow(app);
    void this.unsaved.release(app, 'popOut').then((mayGo) => mayGo && this.#showOwnWindow(app));
  }

  #showOwnWindow({ manifest }: BundleOf<'app'>): void {
    const { slug, name } = manifest;
    const icon = this.#open.has(slug) ? undefined : this.launchers.iconOf(slug);
    const options = {
      ...manifest.window,
      useContentSize: true,
      ...(icon && { icon, show: false }),
    };
    const window = this.#show(slug, urlFor(slug), options);
    if (icon) showAsItsOwnProgram(window, this.launchers.home, slug, name).catch(reportUnexpected);
  }

  /** Hidden, until its caller has given it a place among the system's windows. */
  openForWidget(
    { manifest }: BundleOf<'widget'>,
    options: BrowserWindowConstructorOptions,
    isComposited: boolean,
  ): BrowserWindow {
    this.#widgets.add(manifest.slug);
    const url = urlFor(manifest.slug) + (isComposited ? '' : `&${OPAQUE_PARAMETER}`);
    const window = this.#show(manifest.slug, url, { ...WIDGET, ...options, title: manifest.name });
    if (isComposited) window.setBackgroundColor('#00000000');
    window.removeMenu();
    // Alt+F4 would lose it until the next start. Its own menu takes it off.
    return window.removeAllListeners('close').on('close', (event) => event.preventDefault());
  }

  showAndSend<Name extends EventName>(name: Name, payload: ShellEvents[Name]): void {
    this.show();
    this.link.send(name, payload);
  }

  /** For a failure that the user would otherwise not see, since no window may be open. */
  explain(error: unknown): void {
    this.show();
    this.link.notify(toFailure(error).message);
  }

  /** Shows the desktop, and waits until its page is listening. */
  async showReady(): Promise<void> {
    this.show();
    if ((await within(OPEN_LIMIT_MS, this.link.untilOpen())) !== TIMED_OUT) return;
    throw new CodedError(
      'crash',
      'The desktop does not come up. Try "oddshell --safe-mode", and see its log.',
    );
  }

  /** False if the user stays in an app that has unsaved work. */
  mayCloseAll(departure: Departure): Promise<boolean> {
    return this.unsaved.mayAllGo(
      this.all.map((window) => window.webContents),
      departure,
    );
  }

  async closeAll(): Promise<void> {
    await Promise.all(this.all.map((window) => this.close(window)));
  }

  /** Lets bundles save before their frames go: a page cannot write once it is unloading. */
  async close(window: BrowserWindow): Promise<void> {
    if (window.isDestroyed()) return;
    const page = window.webContents;
    if (this.link.sendTo(page, 'closing', null)) {
      await within(
        CLOSE_LIMIT_MS,
        this.readyToClose.next((ready) => ready === page),
      );
    }
    if (window.isDestroyed()) return;
    for (const each of webContents.getAllWebContents()) each.session.flushStorageData();
    window.destroy();
  }

  #show(slug: string | null, url: string, options: BrowserWindowConstructorOptions): BrowserWindow {
    const open = this.#open.get(slug);
    if (open?.isMinimized()) open.restore();
    open?.show();
    // Someone who asks for it need not wait out the pause after a crash.
    if (open?.webContents.isCrashed()) open.reload();
    if (open) return open;

    const { workAreaSize } = screen.getPrimaryDisplay();
    const window = new BrowserWindow({
      icon: ownIcon(),
      ...options,
      width: Math.min(options.width ?? Infinity, workAreaSize.width),
      height: Math.min(options.height ?? Infinity, workAreaSize.height),
      backgroundColor: '#12051f',
      autoHideMenuBar: true,
      webPreferences: {
        ...STAGE_PREFERENCES,
        preload: path.join(this.preloadFolder, 'index.cjs'),
        // For apps. guards/guests.ts says what such a page may be.
        webviewTag: true,
        // Every bundle here is in a frame, whose sandbox denies these to all but a trusted container's page.
        disableDialogs: false,
      },
    });
    window.on('page-title-updated', (event) => event.preventDefault());
    window.on('close', (event) => {
      event.preventDefault();
      void this.unsaved
        .mayAllGo([window.webContents], 'close')
        .then((mayGo) => (mayGo ? this.close(window) : undefined));
    });
    window.on('closed', () => {
      this.#open.delete(slug);
      this.#widgets.delete(slug);
      this.openedOrClosed.emit();
    });
    reloadAfterCrashes(window);
    this.#open.set(slug, window);
    this.openedOrClosed.emit();
    window.loadURL(url).catch(reportUnexpected);
    return window;
  }
}

function urlFor(slug: string): string {
  return `${SHELL_URL}?${POPPED_OUT_PARAMETER}=${slug}`;
}
