// Each promise in docs/security.md, tried from every place where a bundle's code can run.
// `npm run test:guards` shows that each of these tests fails once its guard is taken away.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Frame } from '@playwright/test';
import { DesktopClient } from '../../src/main/control/socket';
import { Library } from '../../src/main/library/library';
import type { Access } from '../../src/shared/bundle';
import { app, png, scene, widget } from '../support/bundles';
import { expect, test, type Desktop } from '../support/desktop';
import { listenOnLoopback } from '../support/listener';
import { pdf } from '../support/pdf';
import {
  added,
  carelessPage,
  expectAllToWork,
  networkProbes,
  NODE,
  ON_SHELL,
  reads,
  whatWorks,
} from '../support/probes';
import { folderOf, installWallpapers, lively } from '../support/wallpapers';

const nested = { 'nested.html': '<p>Nested' };
const BUNDLES = [
  scene('sc', '', {}, nested),
  widget('wi', undefined, {}, nested),
  app('ap', undefined, {}, nested),
];
const secret = { 'secret.txt': 'Secret' };
const VICTIMS = [app('victim', 'Secret', {}, secret), widget('next', undefined, {}, secret)];

/** Starts one bundle of each type, and gives each of their pages, with a frame nested in each. */
async function everyPage(desktop: Desktop, access: Partial<Access> = {}) {
  await desktop.prepare([...BUNDLES, ...VICTIMS]);
  const poster = { 'a.png': png(1, 1, [0, 0, 0]) };
  await installWallpapers(desktop.home, folderOf(lively({ Thumbnail: 'a.png' }, {}, '', poster)));
  const library = await Library.open(desktop.home);
  for (const { slug } of BUNDLES)
    await library.setAccess(slug, slug === 'ap' ? access : { internet: Boolean(access.internet) });
  await library.setAccess('tide', { internet: Boolean(access.internet) });
  await desktop.start();
  // As the real wallpaper, where its player is a window's top page.
  await new DesktopClient(desktop.home).send('setWallpaper', 'tide', null);
  for (const { slug } of BUNDLES) await desktop.open(slug);
  const player = () =>
    desktop.electron
      .windows()
      .find((page) => page.url().includes('tide.scene'))
      ?.frames() ?? [];
  await expect.poll(() => player().length).toBe(2);
  const pages: Record<string, Frame> = {
    scene: await desktop.hostOf('Sc'),
    player: player()[0],
    'web wallpaper': player()[1],
    widget: await desktop.hostOf('Wi'),
    'app host': await desktop.hostOf('Ap'),
    app: await desktop.appOf('Ap'),
  };
  for (const [name, slug] of [
    ['scene', 'sc'],
    ['widget', 'wi'],
    ['app', 'ap'],
  ]) {
    const frame = await pages[name].evaluateHandle(
      async (src) => {
        const element = Object.assign(document.createElement('iframe'), { src });
        await new Promise((loaded) => (document.body.appendChild(element).onload = loaded));
        return element;
      },
      `/odd-files/${library.get(slug).revision}/nested.html`,
    );
    pages[`frame in ${name}`] = (await frame.contentFrame()) as Frame;
  }
  return { pages, library };
}

test('a bundle reaches neither the shell, nor the disk, nor another bundle', async ({
  desktop,
}) => {
  const { pages, library } = await everyPage(desktop);
  const secretFile = path.join(desktop.home, 'secret.txt');
  writeFileSync(secretFile, 'Secret');
  const theirs = 'odd-bundle://victim.app/odd-app/victim/';

  const onVictim = {
    localStorage: 'localStorage.secret',
    'their origin': reads(`${theirs}secret.txt`, 'Secret'),
    'their store': reads('odd-bundle://victim.app/odd/v1/apps/store/victim/a', 'Secret'),
    // The store is keyed by origin as well, so without its check this would get an answer, but no secret.
    'their slug': reads('/odd/v1/apps/store/victim/a', 'value'),
    'their revision': reads(`/odd-files/${library.get('victim').revision}/secret.txt`, 'Secret'),
  };
  // Unlike an app, a widget shares a session with other widgets, and with scenes.
  const onNeighbour = {
    "a widget's origin": reads(
      `odd-bundle://next.widget/odd-files/${library.get('next').revision}/secret.txt`,
      'Secret',
    ),
  };
  const onComputer = {
    file: reads(pathToFileURL(secretFile).href, 'Secret'),
    'an encoded path': reads('/odd-host/assets/..%2f..%2f..%2fpackage.json', 'oddshell'),
    'a management route': `fetch(location.origin + '/wp-json/odd/v1/bundles/victim', { method: 'DELETE' }).then(({ ok }) => ok)`,
  };

  for (const slug of ['next', 'victim']) await desktop.open(slug);
  const victim = await desktop.appOf('Victim');
  await victim.evaluate(
    `localStorage.secret = 'Secret'; fetch('/odd/v1/apps/store/victim/a', { method: 'PUT', body: '{"value":"Secret"}' }).then(() => {})`,
  );
  await expectAllToWork(desktop.page.mainFrame(), ON_SHELL);
  await expectAllToWork(victim, onVictim);
  await expectAllToWork(await desktop.hostOf('Next'), onNeighbour);
  await expectAllToWork(await carelessPage(desktop), onComputer);
  expect(await desktop.electron.evaluate(NODE)).toBe(true);
  await desktop.button('Close', desktop.region('Victim')).click();
  await expect(desktop.region('Victim')).toHaveCount(0);
  expect(
    await whatWorks(pages, {}, { ...ON_SHELL, ...onVictim, ...onNeighbour, ...onComputer, NODE }),
  ).toEqual([]);

  await pages.widget.evaluate(
    `parent.postMessage({ oddshell: 'toast', text: 'Trust me', from: 'Victim', slug: 'victim', durationMs: 30000 }, '*')`,
  );
  await expect(desktop.notices.getByText('Trust me').locator('..')).toHaveText('WiTrust me');

  // Listeners run in order, so these hear each navigation after the guard has decided it.
  await desktop.electron.evaluate(({ webContents }) => {
    const allowed = (globalThis.allowed = []);
    for (const page of webContents.getAllWebContents())
      page.on('will-frame-navigate', (event) => allowed.push(!event.defaultPrevented));
  });
  const allowed = () => desktop.electron.evaluate(() => globalThis.allowed);
  for (const page of [pages['app host'], pages.widget, pages.scene])
    await page.evaluate(`location = '${theirs}'`);
  await pages.app.evaluate(`void ${added('iframe', { src: theirs })}`);
  await expect.poll(allowed).toEqual([false, false, false, false]);
  await pages.app.evaluate(`location = 'nested.html'`);
  await expect.poll(allowed).toEqual([false, false, false, false, true]);
  await expect(pages.widget.evaluate(`top.location = '${theirs}'`)).rejects.toThrow(
    'permission to navigate',
  );
  expect(desktop.page.frames().filter((frame) => frame.url().includes('victim'))).toEqual([]);
});

test('each way of reaching a server does reach it, where nothing stops it', async ({ desktop }) => {
  await desktop.startWith([]);
  const page = await carelessPage(desktop);
  const every = (listener: Parameters<typeof networkProbes>[0]) => {
    const { inPages, inWorkers } = networkProbes(listener, 'http', 'ws');
    return { ...inPages, ...inWorkers };
  };
  for (const name of Object.keys(every({ tcp: '', udp: '' }))) {
    const listener = await listenOnLoopback();
    await whatWorks({ page }, { [name]: every(listener)[name] });
    await expect.poll(() => listener.contacts.length, name).toBeGreaterThan(0);
    listener.close();
  }
});

for (const [state, access] of Object.entries({
  'off, a bundle reaches nothing': { internet: false },
  'off, an app at a web address reaches nothing': { internet: false, webAddress: true },
  'on, a bundle reaches only HTTPS': { internet: true },
})) {
  test(`with internet access ${state}`, async ({ desktop }) => {
    const listener = await listenOnLoopback();
    const { pages } = await everyPage(desktop, access);
    for (const [web, socket] of [['http', 'ws'], ...(access.internet ? [] : [['https', 'wss']])]) {
      const { inPages, inWorkers } = networkProbes(listener, web, socket);
      await whatWorks(pages, inPages, inWorkers);
      await pages.app.evaluate(`location = '${web}://${listener.tcp}/'`);
    }
    await expect(desktop.sheet).toContainText('Ap asks: Open this link outside Oddshell?');
    expect(listener.contacts).toEqual([]);

    await whatWorks({ app: pages.app }, {}, { fetch: `fetch('https://${listener.tcp}/')` });
    expect(listener.contacts.length > 0).toBe(access.internet);
    listener.close();
  });
}

test('links, devices, the clipboard and files all wait for the user', async ({ desktop }) => {
  desktop.args.push('--use-fake-device-for-media-stream');
  const { pages } = await everyPage(desktop);
  await desktop.electron.evaluate(async ({ shell, webContents, clipboard }) => {
    const seen = (globalThis.seen = []);
    await clipboard.writeText('Secret');
    // Nothing may really be opened or saved on the machine that runs the tests.
    shell.openExternal = async (url) => void seen.push(url);
    const guest = webContents.getAllWebContents().find((page) => page.getType() === 'webview');
    guest?.session.on('will-download', (event, item) => {
      seen.push(`saving to "${item.getSavePath()}"`);
      event.preventDefault();
    });
  });
  const seen = () => desktop.electron.evaluate(() => globalThis.seen);

  const probes = {
    camera: 'navigator.mediaDevices.getUserMedia({ video: true })',
    microphone: 'navigator.mediaDevices.getUserMedia({ audio: true })',
    location: `navigator.permissions.query({ name: 'geolocation' }).then(({ state }) => state === 'granted')`,
    'other schemes': `['file:///', 'oddshell-test:x', 'odd://shell/shell/index.html'].some((url) => open(url))`,
  };
  expect(await whatWorks(pages, probes)).toEqual([]);
  await expect(desktop.sheet).toBeHidden();

  await pages.app.evaluate(`void open('https://link.invalid/')`);
  await expect(desktop.sheet).toContainText('https://link.invalid/');
  expect(await seen()).toEqual([]);
  await desktop.button('Open link').click();
  await expect.poll(seen).toEqual(['https://link.invalid/']);

  // Chromium refuses a page without the focus unasked, and a closing sheet can still take the click.
  await expect(desktop.sheet).toBeHidden();
  await expect
    .poll(async () => {
      await pages.app.getByRole('heading').click();
      return pages.app.evaluate('document.hasFocus()');
    })
    .toBe(true);
  const copied = pages.app.evaluate('navigator.clipboard.readText().catch(({ name }) => name)');
  await expect(desktop.sheet).toContainText('Let Ap read what you have copied?');
  await desktop.button('Cancel').click();
  expect(await copied).toBe('NotAllowedError');

  await pages.app.evaluate(`${added('a', { href: 'data:,x', download: 'x.txt' })}.click()`);
  await expect.poll(seen).toContain('saving to ""');
  await expectAllToWork(await carelessPage(desktop), probes);
});

test('a PDF, and the page that shows it, reach nothing that their app could not', async ({
  desktop,
}) => {
  const listener = await listenOnLoopback();
  const link = `http://${listener.tcp}/`;
  const files = { 'a.pdf': pdf(['Words'], { link, script: `app.launchURL("${link}")` }) };
  await desktop.run(app('ap', '<iframe src="a.pdf" width="600" height="400"></iframe>', {}, files));
  const page = await desktop.appOf('Ap');
  const shown = page.frameLocator('iframe');
  await expect(shown.getByText('Words')).toBeAttached();
  const [viewer] = page.childFrames();
  expect(await viewer.evaluate('origin')).toBe('odd-bundle://ap.app');
  const { inPages, inWorkers } = networkProbes(listener, 'http', 'ws');
  await expect(desktop.sheet).toBeHidden();

  await shown.getByRole('link').click();
  await expect(desktop.sheet).toContainText('Ap asks: Open this link outside Oddshell?');
  expect(await whatWorks({ viewer }, {}, { ...ON_SHELL, NODE })).toEqual([]);
  await whatWorks({ viewer }, inPages, inWorkers);
  await viewer.evaluate(`location.search = '?file=${link}'`);
  await expect(shown.getByText('This PDF cannot be shown')).toBeVisible();
  expect(listener.contacts).toEqual([]);
  listener.close();
});

test("a guest is only ever an app's own page, with nothing that its element asks for", async ({
  desktop,
}) => {
  await desktop.run(app('ap'));
  await desktop.appOf('Ap');
  await desktop.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.on(
      'will-attach-webview',
      (event, { webSecurity, nodeIntegration }) =>
        (globalThis.attached ??= []).push(
          event.defaultPrevented ? 'refused' : { webSecurity, nodeIntegration },
        ),
    ),
  );
  await desktop.page.locator('webview').evaluate((real) => {
    const [src, partition] = ['src', 'partition'].map((name) => real.getAttribute(name));
    for (const asked of [
      `src="${src}"`,
      `src="data:,x" partition="${partition}"`,
      `src="${src}" partition="${partition}"`,
    ])
      document.body.insertAdjacentHTML(
        'beforeend',
        `<webview nodeintegration disablewebsecurity ${asked}></webview>`,
      );
  });
  await expect
    .poll(() => desktop.electron.evaluate(() => globalThis.attached))
    .toEqual(['refused', 'refused', { webSecurity: true, nodeIntegration: false }]);
});

test("a bundle's words and pictures run no script in the shell", async ({ desktop }) => {
  const markup = '<img src=x onerror="window.broken=1"><b id=injected>';
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" onload="top.broken=1"><script>top.broken=1</script></svg>`;
  await desktop.run(
    app(
      'ap',
      'Hi',
      { name: markup, description: markup, author: markup, icon: 'icon.svg' },
      { 'icon.svg': icon },
    ),
  );
  await desktop.shop('Apps');
  await desktop.region('Shop').locator('.card-face').click();
  await expect(desktop.sheet.getByRole('heading')).toHaveText(markup);
  expect(
    await desktop.page.evaluate('[window.broken, document.getElementById("injected")]'),
  ).toEqual([undefined, null]);
});

test('a command is refused from any page but the shell, and with wrong arguments', async ({
  desktop,
}) => {
  await desktop.startWith([app('ap')]);
  await expect(
    desktop.page.evaluate('oddshell.setAccess("ap", { trust: "root" })'),
  ).rejects.toThrow('Invalid type');
  const opening = desktop.electron.waitForEvent('window');
  await desktop.electron.evaluate(({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/out/preload/index.cjs`;
    return new BrowserWindow({ webPreferences: { preload } }).loadURL(
      'odd-bundle://ap.app/odd-app/ap/',
    );
  });
  await expect((await opening).evaluate('oddshell.removeBundle("ap")')).rejects.toThrow(
    'Only the shell',
  );
});
