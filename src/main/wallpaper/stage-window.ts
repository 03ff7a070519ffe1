import path from 'node:path';
import {
  BrowserWindow,
  type BrowserWindowConstructorOptions,
  type DownloadItem,
  type Event,
  type NativeImage,
  type WebContents,
} from 'electron';
import { Emitter } from '../../shared/emitter';
import { RELAY_CHANNEL } from '../../shared/relay';
import type { Monitor } from '../guards/monitor';
import { Watchdog } from '../guards/watchdog';
import { FRAMELESS } from '../shell/frameless';
import { STAGE_PREFERENCES } from '../shell/host-preferences';
import { takeScreenshot } from '../shell/screenshot';
import { Cover } from './cover';
import { Stage, type Showing } from './stage';
import type { StagePage } from './stage-page';

/** Nobody is waiting on a wallpaper, and a busy login must not leave it still for the day. */
const MISSED_PINGS_FOR_A_HANG = 10;

/** Electron 41 lacks this, and has only renderer/stage/wake-lock.ts. */
const NO_WAKE_LOCKS = { disableWakeLocks: true };

/** The shell's stage, alone in a window. With no shell around it, it costs one process less. */
export type StageWindow = Stage & {
  readonly window: BrowserWindow;
  readonly screenshot: () => Promise<NativeImage>;
};

export type OpenStage = (showing: Showing, options: BrowserWindowConstructorOptions) => StageWindow;

/** The one way in which the wallpaper, the screensaver, stills and previews get their windows. */
export function stageWindows(preloadFolder: string, monitor: Monitor): OpenStage {
  return (showing, options) => {
    const window = new BrowserWindow({
      ...FRAMELESS,
      show: false,
      roundedCorners: false,
      focusable: false,
      ...options,
      webPreferences: {
        ...STAGE_PREFERENCES,
        ...NO_WAKE_LOCKS,
        preload: path.join(preloadFolder, 'relay.cjs'),
        // A frame's garbage would otherwise grow V8's nursery by tens of megabytes.
        additionalArguments: ['--js-flags=--expose-gc --max-semi-space-size=2'],
      },
    });
    keepToItself(window);
    const stage = new Stage(showing, pageIn(window), (problem) => monitor.problems.emit(problem));
    return Object.assign(stage, { window, screenshot: () => takeScreenshot(window.webContents) });
  };
}

/** A scene is the top page here, which could otherwise rename or move its window. */
function keepToItself(window: BrowserWindow): void {
  const { webContents } = window;
  const { session } = webContents;
  window.removeMenu();
  // Every other page gets a menu with Inspect in it.
  webContents.removeAllListeners('context-menu');
  window.on('page-title-updated', (event) => event.preventDefault());
  webContents.on('content-bounds-updated', (event) => event.preventDefault());
  // Nobody can have clicked in this window, and a download would open the system's save dialog.
  const refuse = (event: Event, _: DownloadItem, from: WebContents): void => {
    if (from === webContents) event.preventDefault();
  };
  const downloads: NodeJS.EventEmitter = session;
  // There is one for each stage, and a wall of displays has more than Node's ten.
  downloads.setMaxListeners(0).prependListener('will-download', refuse);
  window.on('closed', () => downloads.off('will-download', refuse));
}

function pageIn(window: BrowserWindow): StagePage {
  const { webContents } = window;
  // A page that closes itself loses its contents a moment before its window.
  const isOpen = (): boolean => !window.isDestroyed() && !webContents.isDestroyed();
  const watchdog = new Watchdog(
    () => (isOpen() ? [webContents.mainFrame] : []),
    () => false,
    MISSED_PINGS_FOR_A_HANG,
  );
  let cover: Cover | undefined;
  let covered = Promise.resolve();
  async function load(url: string): Promise<void> {
    await covered;
    if (isOpen()) await window.loadURL(url);
  }
  const page: StagePage = {
    heard: new Emitter(),
    committed: new Emitter(),
    loaded: new Emitter(),
    hung: new Emitter(),
    crashed: new Emitter(),
    closed: new Emitter(),
    // It rejects when a newer load overtakes it. Any other failure meets the start limit.
    load: (url) => void load(url).catch(() => undefined),
    cover() {
      if (isOpen()) covered = (cover ??= new Cover(window)).ready;
    },
    uncover(isInstant) {
      cover?.lift(isInstant);
      cover = undefined;
    },
    post: (message) => isOpen() && webContents.send(RELAY_CHANNEL, message),
    watch: (vigilance) => watchdog.watch(isOpen() ? vigilance : 'none'),
    kill: () => isOpen() && webContents.forcefullyCrashRenderer(),
    close: () => window.isDestroyed() || window.destroy(),
  };
  webContents.ipc.on(RELAY_CHANNEL, (_, data) => page.heard.emit(data));
  webContents.on('did-navigate', (_, url) => page.committed.emit(url));
  webContents.on('did-finish-load', () => page.loaded.emit());
  webContents.on('render-process-gone', () => isOpen() && page.crashed.emit());
  watchdog.changed.on(({ health }) => health === 'hang' && page.hung.emit());
  window.on('closed', () => page.closed.emit());
  return page;
}
