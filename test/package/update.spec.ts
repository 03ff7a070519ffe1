// One user's installed deb, from the first run through an update to its removal.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { releaseFilesOf, UPDATE_CONFIG } from '../../src/main/system/release-address';
import { app } from '../support/bundles';
import type { Desktop } from '../support/desktop';
import { managedDisplay, type ManagedDisplay } from '../support/x11';
import { aptGet, asRoot, builtDeb, COMMAND, OrdinaryUser, PROGRAM, run } from './machine';
import { NEXT_IMAGE, refusingProxy, ReleaseServer, repack } from './releases';

const NEXT = { version: '99.0.0', notes: 'Wallpapers start sooner.\n\n- A <b>new</b> Chromium' };
const CONFIG = `${PROGRAM}/resources/${UPDATE_CONFIG}`;
/** In place of the system's password dialog: it says what it was asked, and waits for the answer. */
const PKEXEC = '#!/bin/sh\necho "$@" > ~/asked; read -r code < ~/answer; rm ~/asked; exit "$code"';

const user = new OrdinaryUser();
const installedVersion = () => run(['dpkg-query', '--show', '-f${Version}', 'oddshell']);
const cached = () => user.run('find', '.cache', '-name', '*.deb');
let display: ManagedDisplay;
let server: ReleaseServer;
let proxy: Awaited<ReturnType<typeof refusingProxy>>;
let desktop: Desktop;
let firstVersion: string;
let isOurs = false;

const press = (name: string) => desktop.button(name, desktop.sheet).click();
const title = () => desktop.sheet.getByRole('heading', { level: 2 });
const problem = () => desktop.sheet.getByRole('alert');

async function pointAt(page: string) {
  const config = `provider: generic\nurl: ${releaseFilesOf(page)}\n`;
  await asRoot('sh', '-c', 'printf %s "$0" > "$1" && chmod 644 "$1"', config, CONFIG);
}

/** As at a logout. After a kill, the next start would blame what had been running. */
async function quit() {
  const pid = await mainProcess();
  if (pid) await user.run('sh', '-c', `kill ${pid}`);
  await expect.poll(mainProcess, { timeout: 60_000 }).toBeUndefined();
}

async function startDesktop() {
  await quit();
  const connect = await user.watchDesktop();
  await user.start('oddshell');
  desktop = await connect();
  desktop.page.setDefaultTimeout(120_000);
}

async function checkFromHelp() {
  if (await desktop.sheet.isVisible()) await desktop.page.keyboard.press('Escape');
  await desktop.button('Check for updates…', await desktop.shop('Help')).click();
}

async function keepPictures(name: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await desktop.page.emulateMedia({ colorScheme });
    const path = test.info().outputPath(`${name}-${colorScheme}.png`);
    await desktop.page.screenshot({ path, animations: 'disabled' });
  }
}

/** Plays the system's part: runs what pkexec was given as root, or says that the user declined. */
async function answerForPassword(isGiven: boolean) {
  const asked = () => user.run('cat', 'asked').catch(() => '');
  await expect.poll(asked).toMatch(/ \/usr\/bin\/apt-get install [-a-z ]+ \S+\.deb$/);
  if (isGiven) await asRoot(...(await asked()).split(' ').slice(1));
  await user.run('sh', '-c', `echo ${isGiven ? 0 : 126} > answer`);
}

async function mainProcess() {
  const all = await user.processes();
  return all.find(({ args }) => args.startsWith(PROGRAM) && !args.includes('--type='))?.pid;
}

/** The programs that the login item and the launchers say that they need. */
async function neededByEntries() {
  const entries = '.config/autostart/*.desktop .local/share/applications/*.desktop';
  await user.run('sh', '-c', `desktop-file-validate ${entries}`);
  return (await user.run('sh', '-c', `sed -n s/^TryExec=//p ${entries}`)).split('\n');
}

test.skip(process.platform !== 'linux', 'A .deb is for Linux');
test.describe.configure({ mode: 'serial' });

test.beforeAll(async () => {
  test.setTimeout(900_000);
  expect(existsSync(PROGRAM), 'Oddshell is installed. Remove it first.').toBe(false);
  server = new ReleaseServer(await repack(builtDeb(), NEXT));
  await server.start();
  proxy = await refusingProxy();
  display = await managedDisplay('1280x900');
  await user.create();
  isOurs = true;
  Object.assign(user.env, display.env, { HTTPS_PROXY: proxy.url });
  await user.addProgram('pkexec', PKEXEC);
  await user.run('sh', '-c', 'mkfifo answer && mkdir .cache');
  await aptGet('update');
  await aptGet('install', builtDeb());
  firstVersion = await installedVersion();
});

test.afterAll(async () => {
  if (!isOurs) return;
  server.stop();
  proxy.close();
  await user.remove();
  display.close();
  if (existsSync(PROGRAM)) await aptGet('remove', 'oddshell');
});

test('a build has an updater only if it was given a release address', async () => {
  const page = process.env.ODDSHELL_RELEASE_PAGE;
  if (page) expect(readFileSync(CONFIG, 'utf8')).toContain(`url: ${releaseFilesOf(page)}\n`);
  else expect(existsSync(CONFIG)).toBe(false);

  await asRoot('rm', '-f', CONFIG);
  await startDesktop();
  await expect(desktop.region('Welcome')).toContainText('Start Oddshell at login');
  await expect(desktop.region('Welcome')).not.toContainText('new versions');
  await checkFromHelp();
  await expect(desktop.sheet).toContainText('This build has no release address');
  await desktop.page.keyboard.press('Escape');
  await desktop.button('Close', desktop.region('Shop')).click();
});

test("a check for an update goes through the user's proxy", async () => {
  await pointAt('https://releases.invalid/latest');
  await startDesktop();
  await checkFromHelp();
  await expect(problem()).toContainText('Check your connection and your proxy');
  expect(proxy.asked.splice(0)).toContain('ada:secret@releases.invalid:443');
  await desktop.page.keyboard.press('Escape');
  await desktop.button('Close', desktop.region('Shop')).click();
});

test('it looks for an update once the user agrees, and says nothing about them', async () => {
  await pointAt(server.page);
  await startDesktop();
  await expect(desktop.region('Welcome')).toContainText('Look for new versions of Oddshell');
  await keepPictures('first-run');
  expect(server.requests).toEqual([]);
  await desktop.button('Set up my desktop').click();
  await desktop.button('Stay in this window').click();
  await desktop.button('See what is new').click();
  await expect(title()).toHaveText('Oddshell 99.0.0 is available');
  await expect(desktop.sheet).toContainText('- A <b>new</b> Chromium');
  await keepPictures('available');
  expect(server.requests.filter(({ url }) => !url.includes('.yml'))).toEqual([]);
});

test('no update comes from a server that is down, is silent, is behind, or is not the real one', async () => {
  server.stop();
  await checkFromHelp();
  await expect(problem()).toContainText('could not look for updates (net::ERR_CONNECTION_REFUSED)');
  await server.start();

  server.fault = 'silent';
  await press('Try again');
  await expect(problem()).toContainText('the server was silent', { timeout: 90_000 });

  server.fault = 'signInPage';
  await press('Try again');
  await expect(problem()).toContainText('If this network has a sign-in page');

  server.fault = 'insecure';
  await press('Try again');
  await expect(problem()).toContainText('ERR_BLOCKED_BY_CLIENT');
  expect(proxy.asked.join()).not.toContain('releases.invalid');

  server.fault = 'older';
  await press('Try again');
  await expect(title()).toHaveText('Oddshell is up to date');
  await expect(desktop.sheet).toContainText('0.0.1, which is older');
});

for (const [what, fault, message] of [
  ['has the wrong hash', 'altered', "does not match the release's checksum"],
  ['is cut off', 'cutOff', 'The download did not finish'],
] as const) {
  test(`an update that ${what} is thrown away`, async () => {
    server.fault = fault;
    await checkFromHelp();
    await press('Download');
    await expect(problem()).toContainText(message, { timeout: 120_000 });
    await keepPictures(fault);
    expect([await cached(), await installedVersion()]).toEqual(['', firstVersion]);
    expect(await user.cli('wallpaper', 'status')).toMatchObject([{ slug: 'lantern-bay' }]);
  });
}

test("an update's download shows its progress, and can be stopped", async () => {
  server.fault = 'stalled';
  await checkFromHelp();
  await press('Download');
  await expect(desktop.sheet).toContainText(/\d MB of [\d.]+ MB/);
  await keepPictures('downloading');
  await press('Stop download');
  await expect(title()).toHaveText('Oddshell 99.0.0 is available');
  expect(await cached()).toBe('');
  await expect.poll(() => server.openDownloads).toBe(0);
});

test("an AppImage's update takes its place and its name, or says why it cannot", async () => {
  server.fault = undefined;
  // As an AppImage's runtime would set them.
  Object.assign(user.env, { APPDIR: PROGRAM, APPIMAGE: '/opt/Oddshell.AppImage' });
  await startDesktop();
  await checkFromHelp();
  await expect(desktop.sheet).toContainText('in a folder that you cannot change');
  await expect(desktop.button('Open the download page')).toBeVisible();
  await keepPictures('by-hand');

  const image = (user.env.APPIMAGE = `${user.home}/My Oddshell 0.1.0.AppImage`);
  await user.run('touch', image, 'started');
  await startDesktop();
  await checkFromHelp();
  await press('Download');
  await press('Install and restart');
  await expect.poll(() => user.run('cat', 'started'), { timeout: 120_000 }).toBe(image);
  expect(await user.run('cat', image)).toBe(NEXT_IMAGE.trim());
  delete user.env.APPIMAGE;
});

test("an update installs when it is asked to, and the user's data and desktop come back", async () => {
  test.setTimeout(600_000);
  await startDesktop();
  await checkFromHelp();
  await press('Download');
  await expect(title()).toHaveText('Oddshell 99.0.0 is ready to install', { timeout: 120_000 });
  await keepPictures('ready');
  await press('Later');

  await user.cli('install', await user.download(app('diary')));
  await user.cli('shortcut', 'add', 'diary');
  await user.cli('open', 'diary');
  await (await desktop.appOf('Diary')).evaluate("localStorage.setItem('today', 'It rained.')");
  // Playwright can miss a frame that was there before it connected, so it must not reopen by itself.
  await desktop.button('Close', desktop.region('Diary')).click();
  const [before, bundles] = [await mainProcess(), await user.cli('list')];

  await desktop.shop('Settings');
  await desktop.button('Show', desktop.region('Updates')).scrollIntoViewIfNeeded();
  await keepPictures('settings');
  await desktop.button('Show', desktop.region('Updates')).click();
  await press('Install and restart');
  await answerForPassword(false);
  await expect(problem()).toContainText("needs an administrator's password");
  expect([await mainProcess(), await installedVersion()]).toEqual([before, firstVersion]);

  await press('Install and restart');
  await answerForPassword(true);
  await expect.poll(mainProcess, { timeout: 120_000 }).toMatch(new RegExp(`^(?!${before}$)`));
  expect([await installedVersion(), await cached()]).toEqual([NEXT.version, '']);
  const types = ['DESKTOP', 'DOCK'].map((type) => `_NET_WM_WINDOW_TYPE_${type}`);
  async function typesOnScreen() {
    const windows = await display.stack();
    const has = (type: string) => windows.map((id) => display.has(id, '_NET_WM_WINDOW_TYPE', type));
    return Promise.all(types.map(async (type) => (await Promise.all(has(type))).includes(true)));
  }
  await expect.poll(typesOnScreen, { timeout: 120_000 }).toEqual([true, true]);
  // Or else the next update could not ask for a password.
  const status = readFileSync(`/proc/${await mainProcess()}/status`, 'utf8');
  expect(status).toMatch(/^NoNewPrivs:\s+0$/m);
  expect(await user.cli('list')).toEqual(bundles);
  expect((await neededByEntries()).map(existsSync)).toEqual([true, true]);

  // The new package has put back the address that it was built with.
  await pointAt(server.page);
  await startDesktop();
  await user.cli('open', 'diary');
  const diary = await desktop.appOf('Diary');
  expect(await diary.evaluate("localStorage.getItem('today')")).toBe('It rained.');
  await checkFromHelp();
  await expect(title()).toHaveText('Oddshell is up to date');
  await expect(desktop.sheet).toContainText('You have version 99.0.0.');
});

test('every request for an update was the same as any other user would send', () => {
  const sent = server.requests.flatMap(({ headers }) => Object.entries(headers));
  const lines = sent.map(([name, value]) => `${name}: ${value}`);
  const transport = /^(host|connection|pragma|cache-control|accept-encoding|sec-fetch-\w+):/;
  expect(new Set(lines.filter((line) => !transport.test(line)))).toEqual(
    new Set(['user-agent: Oddshell', 'accept: */*', 'accept-language: *']),
  );
});

test('removed after an update, it quits cleanly, and leaves no entry that a desktop would run', async () => {
  await aptGet('remove', 'oddshell');
  expect(existsSync(COMMAND)).toBe(false);
  expect((await neededByEntries()).map(existsSync)).toEqual([false, false]);
  await quit();
  await expect.poll(() => user.processes(), { timeout: 60_000 }).toEqual([]);
  expect(await user.run('ls', '.config/Oddshell')).not.toContain('desktop-changes.json');
});
