import path from 'node:path';
import {
  BrowserWindow,
  nativeTheme,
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
import type { ShopPlace } from '../../shared/shop';
import { reportUnexpected } from '../../shared/unexpected';
import { POPPED_OUT_PARAMETER, SHELL_URL } from '../../shared/urls';
import { hostFrame } from './frames';
import { STAGE_PREFERENCES } from './host-preferences';
import { reloadAfterCrashes } from './reload-after-crashes';
import { MAIN_PAGES, type MainPage, type ShellLink } from './shell-link';
import { OPAQUE_PARAMETER } from '../../shared/outside-ipc';
import type { Launchers } from '../launchers/launchers';
import { cropFrameLine, FRAMELESS } from './frameless';
import { ownIcon } from './own-icon';
import type { UnsavedWork } from './unsaved-work';
import { showAsItsOwnProgram } from './app-identity';

const SMALLEST = { minWidth: 720, minHeight: 480 };
const MAIN_WINDOWS: Record<MainPage, BrowserWindowConstructorOptions> = {
  window: { ...SMALLEST, title: 'Oddshell', width: 1440, height: 900 },
  shop: { ...SMALLEST, title: 'Oddshell Shop', width: 1080, height: 760 },
};
/** Until its page has painted. These are `--surface` in tokens.css. */
const BACKGROUNDS = { dark: '#190a2b', light: '#fbf8ff' };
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
/** On Linux a window's size leaves out its frame, which would push its edges off the screen. */
const FRAME_ROOM_PX = process.platform === 'linux' ? 48 : 0;
const OPEN_LIMIT_MS = 30_000;
const CLOSE_LIMIT_MS = 2000;

/** The windows that hold our own page: the Oddshell window, the Shop, and apps and widgets that are out. */
export class ShellWindows {
  readonly openedOrClosed = new Emitter();
  readonly readyToClose = new Emitter<WebContents>();
  /** By the address of its page. An app's or a widget's has its slug. */
  readonly #open = new Map<string, { window: BrowserWindow; slug?: string; mayRunApps: boolean }>();

  constructor(
    private readonly preloadFolder: string,
    private readonly link: ShellLink,
    private readonly launchers: Launchers,
    private readonly unsaved: Pick<UnsavedWork, 'mayAllGo' | 'release'>,
    /** The one that opens when neither is open. */
    private readonly usual: () => MainPage,
  ) {}

  /** The Oddshell window. */
  get current(): BrowserWindow | undefined {
    return this.#main('window');
  }

  get all(): BrowserWindow[] {
    return [...this.#open.values()]
      .map(({ window }) => window)
      .filter((window) => !window.isDestroyed());
  }

  get poppedOut(): string[] {
    return [...this.#open.values()].flatMap(({ slug }) => slug ?? []);
  }

  get mayRunApps(): boolean {
    return [...this.#open.values()].some(({ mayRunApps }) => mayRunApps);
  }

  get hasMainWindow(): boolean {
    return Boolean(this.#main('window') ?? this.#main('shop'));
  }

  /** The page in which a bundle is running. */
  pageOf(host: string): WebContents | undefined {
    return this.all.map((window) => window.webContents).find((page) => hostFrame(page, host));
  }

  show(which: MainPage = 'window'): BrowserWindow {
    const isNew = !this.#main(which);
    this.link.front = which;
    const isLight = which === 'shop' && !nativeTheme.shouldUseDarkColors;
    const window = this.#show(
      MAIN_PAGES[which],
      { ...MAIN_WINDOWS[which], backgroundColor: BACKGROUNDS[isLight ? 'light' : 'dark'] },
      { mayRunApps: which === 'window' },
    );
    if (!isNew) return window;
    const other = which === 'shop' ? 'window' : 'shop';
    return window
      .on('focus', () => (this.link.front = which))
      .on('closed', () => (this.link.front = other));
  }

  showShop(place: ShopPlace = {}): void {
    this.show('shop');
    this.link.send('goToShop', place, 'shop');
  }

  /** The Oddshell window or the Shop: whichever the user was last in. */
  showFront(): BrowserWindow {
    return this.show(this.hasMainWindow ? this.link.front : this.usual());
  }

  /** Returns at once, since the CLI must not wait for the user's answer about unsaved work. */
  popOut(app: BundleOf<'app'>): void {
    const page = this.pageOf(app.host);
    if (!page || page !== this.current?.webContents) return this.#showOwnWindow(app);
    void this.unsaved.release(app, 'popOut').then((mayGo) => mayGo && this.#showOwnWindow(app));
  }

  #showOwnWindow({ manifest }: BundleOf<'app'>): void {
    const { slug, name } = manifest;
    const icon = this.#open.has(urlFor(slug)) ? undefined : this.launchers.iconOf(slug);
    const options = {
      ...manifest.window,
      useContentSize: true,
      ...(icon && { icon, show: false }),
    };
    const window = this.#show(urlFor(slug), options, { slug, mayRunApps: true });
    if (icon) showAsItsOwnProgram(window, this.launchers.home, slug, name).catch(reportUnexpected);
  }

  /** Hidden, until its caller has given it a place among the system's windows. */
  openForWidget(
    { manifest }: BundleOf<'widget'>,
    options: BrowserWindowConstructorOptions,
    isComposited: boolean,
  ): BrowserWindow {
    const url = urlFor(manifest.slug) + (isComposited ? '' : `&${OPAQUE_PARAMETER}`);
    const window = this.#show(
      url,
      { ...WIDGET, ...options, title: manifest.name },
      { slug: manifest.slug, mayRunApps: false },
    );
    if (isComposited) {
      window.setBackgroundColor('#00000000');
      cropFrameLine(window);
    }
    window.removeMenu();
    // Alt+F4 would lose it until the next start. Its own menu takes it off.
    return window.removeAllListeners('close').on('close', (event) => event.preventDefault());
  }

  showAndSend<Name extends EventName>(
    name: Name,
    payload: ShellEvents[Name],
    to: 'window' | 'front' = 'front',
  ): void {
    if (to === 'window') this.show();
    else this.showFront();
    this.link.send(name, payload, to);
  }

  /** For a failure that the user would otherwise not see, since no window may be open. */
  explain(error: unknown): void {
    this.showFront();
    this.link.notify(toFailure(error).message);
  }

  /** Shows the Oddshell window, and waits until its page is listening. */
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

  #main(which: MainPage): BrowserWindow | undefined {
    return this.#open.get(MAIN_PAGES[which])?.window;
  }

  #show(
    url: string,
    options: BrowserWindowConstructorOptions,
    holds: { slug?: string; mayRunApps: boolean },
  ): BrowserWindow {
    const open = this.#open.get(url)?.window;
    if (open?.isMinimized()) open.restore();
    open?.show();
    // Someone who asks for it need not wait out the pause after a crash.
    if (open?.webContents.isCrashed()) open.reload();
    if (open) return open;

    const { workAreaSize } = screen.getPrimaryDisplay();
    const window = new BrowserWindow({
      icon: ownIcon(),
      backgroundColor: BACKGROUNDS.dark,
      ...options,
      width: Math.min(options.width ?? Infinity, workAreaSize.width - FRAME_ROOM_PX),
      height: Math.min(options.height ?? Infinity, workAreaSize.height - FRAME_ROOM_PX),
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
      this.#open.delete(url);
      this.openedOrClosed.emit();
    });
    reloadAfterCrashes(window);
    this.#open.set(url, { window, ...holds });
    this.openedOrClosed.emit();
    window.loadURL(url).catch(reportUnexpected);
    return window;
  }
}

function urlFor(slug: string): string {
  return `${SHELL_URL}?${POPPED_OUT_PARAMETER}=${slug}`;
}
