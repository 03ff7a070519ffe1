// Every kind of window in which a bundle's code can run. A new kind gets a row here, and so the tests.
import { DesktopClient } from '../../src/main/control/socket';
import { app, png, scene, widget } from './bundles';
import { expect, type Desktop } from './desktop';
import { folderOf, installWallpapers, lively } from './wallpapers';

export interface Host {
  /** Part of the address of the frame that runs the bundle. */
  at: string;
  /** Only an app may print, and have the user asked before it goes. */
  isApp?: true;
  start(desktop: Desktop): Promise<unknown>;
  /** Has the bundle closed or replaced, and waits for whatever takes its place. */
  end(desktop: Desktop): Promise<unknown>;
}

const MARK = 'window.isSubject = true;';
/** It never finishes starting, and breaks the page's own limit on that, so its preview stays open. */
const LINGER = `const { setTimeout } = window;
  window.setTimeout = (work, ms, ...rest) => ms >= 10000 ? 0 : setTimeout(work, ms, ...rest);`;

const BUNDLES = [
  scene('sc', `tick() { ${MARK} }`),
  scene(
    'slow',
    `lingers: (() => { ${LINGER} })(), setup() { ${MARK} return new Promise((go) => (window.go = go)); }`,
  ),
  widget('wi', `container.append('Hi'); ${MARK}`),
  app('ap', `<h1>Hi</h1><script>${MARK}</script>`),
];

const cli = ({ home }: Desktop) => new DesktopClient(home);
const inBackground = (desktop: Desktop) => desktop.launch(['--background']);
const inShell = (slug: string) => (desktop: Desktop) =>
  desktop.start().then(() => desktop.open(slug));

async function setWallpaper(desktop: Desktop, slug: string) {
  const { displays } = await cli(desktop).send('setWallpaper', slug, null);
  expect(displays).toMatchObject([{ slug, state: 'running' }]);
}

const asWallpaper = (slug: string) => (desktop: Desktop) =>
  inBackground(desktop).then(() => setWallpaper(desktop, slug));

/** Waits until a frame with this title runs in one of the shell's windows. */
const untilRunning = (desktop: Desktop, shell: string, title: string) =>
  expect
    .poll(() =>
      desktop.evaluateAt(
        shell,
        `Boolean(document.querySelector('.frame[title=${title}][data-state=running]'))`,
      ),
    )
    .toBe(true);

const setScreensaver = (desktop: Desktop, minutes: number) =>
  cli(desktop).send('savePreferences', { screensaver: { enabled: true, minutes, scene: 'sc' } });

export const HOSTS: Record<string, Host> = {
  'a scene in the shell': {
    at: 'stage.scenes',
    start: inShell('sc'),
    end: (desktop) => desktop.open('tide').then(() => untilRunning(desktop, 'odd://', 'Tide')),
  },
  'a widget in the shell': {
    at: 'widget-host',
    start: inShell('wi'),
    async end(desktop) {
      await desktop.button('Widget menu').click();
      await desktop.page.getByRole('menuitem', { name: 'Reload' }).click();
      await expect.poll(() => desktop.evaluateAt('widget-host', '!window.isOld')).toBe(true);
      await untilRunning(desktop, 'odd://', 'Wi');
    },
  },
  'an app in the shell': {
    at: '/odd-app/ap/',
    isApp: true,
    start: inShell('ap'),
    end: (desktop) => desktop.button('Close', desktop.region('Ap')).click(),
  },
  'a widget on the desktop': {
    at: 'widget-host',
    start: (desktop) =>
      inBackground(desktop).then(() => cli(desktop).send('moveWidget', 'wi', 'desktop')),
    async end(desktop) {
      await cli(desktop).send('moveWidget', 'wi', 'rail');
      await expect.poll(() => desktop.evaluateAt('widget-host', '!window.isOld')).toBe(true);
    },
  },
  'a scene as the wallpaper': {
    at: 'stage.scenes',
    start: asWallpaper('sc'),
    // Its next page is of the same site, which Chromium loads into the same process.
    async end(desktop) {
      await desktop.evaluateAt(
        'stage.scenes',
        `void setTimeout(postMessage, 0, { oddshell: 'problem', code: 'uncaught_error', message: '', isFatal: true })`,
      );
      await expect
        .poll(() => cli(desktop).send('wallpaperStatus'))
        .toMatchObject({ displays: [{ state: 'failed' }] });
      await setWallpaper(desktop, 'sc');
    },
  },
  'a web page as the wallpaper': {
    at: 'tide.scene/odd-files',
    start: asWallpaper('tide'),
    end: (desktop) => setWallpaper(desktop, 'sc'),
  },
  'the screensaver': {
    at: 'stage.scenes',
    start: (desktop) => inBackground(desktop).then(() => setScreensaver(desktop, 0.01)),
    async end(desktop) {
      await setScreensaver(desktop, 240);
      await desktop.electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({
          type: 'keyDown',
          keyCode: 'a',
        }),
      );
    },
  },
  'a hidden preview': {
    at: 'stage.scenes',
    async start(desktop) {
      // No desktop goes by this name, so nobody's wallpaper is changed.
      desktop.env.XDG_CURRENT_DESKTOP = 'none';
      await desktop.start();
      cli(desktop)
        .send('setSystemStill', 'slow')
        .catch(() => undefined);
    },
    end: (desktop) => desktop.evaluateAt('stage.scenes', 'go()'),
  },
};

/** Starts the host's bundle. Its frame is reached through the main process, which outlives a crash. */
export async function runIn(host: Host, desktop: Desktop) {
  await desktop.prepare(BUNDLES);
  const poster = { 'a.png': png(1, 1, [0, 0, 0]) };
  await installWallpapers(desktop.home, folderOf(lively({ Thumbnail: 'a.png' }, {}, MARK, poster)));
  await host.start(desktop);
  await expect
    .poll(() => desktop.evaluateAt(host.at, 'window.isSubject').catch(() => false), {
      intervals: [50],
    })
    .toBe(true);
  const pid = await desktop.electron.evaluate(({ webContents }, part) => {
    globalThis.subject = webContents
      .getAllWebContents()
      .flatMap((page) => page.mainFrame.framesInSubtree)
      .find(({ url }) => url.includes(part));
    return globalThis.subject.osProcessId;
  }, host.at);
  return {
    /** As if the user had just clicked, which gives a page the most that it can have. */
    evaluate: (code: string) =>
      desktop.electron.evaluate(
        (_, script) => globalThis.subject.executeJavaScript(script, true),
        code,
      ),
    hasProcess: (id = pid) =>
      desktop.electron.evaluate(
        ({ app }, wanted) => app.getAppMetrics().some((ours) => ours.pid === wanted),
        id,
      ),
  };
}
