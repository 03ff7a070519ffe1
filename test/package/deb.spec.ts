import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { app, scene, widget } from '../support/bundles';
import { managedDisplay, type ManagedDisplay } from '../support/x11';
import { aptGet, builtDeb, COMMAND, OrdinaryUser, PROGRAM, run } from './machine';

const SANDBOXED = { hasFilter: true, hasOwnPids: true };

const user = new OrdinaryUser();
const cli = user.cli.bind(user);
const typeOf = (file: string) => user.run('xdg-mime', 'query', 'filetype', file);
const withFrontWindow = (...action: string[]) => user.run('xdotool', 'getactivewindow', ...action);
const frontWindow = () => withFrontWindow('getwindowname').catch(() => '');
let display: ManagedDisplay;
let isOurs = false;

test.skip(process.platform !== 'linux', 'A .deb is for Linux');
test.describe.configure({ mode: 'serial' });

test.beforeAll(async () => {
  test.setTimeout(600_000);
  expect(existsSync(PROGRAM), 'Oddshell is installed. Remove it first.').toBe(false);
  ensureProgram('xdotool', 'xdotool');
  ensureProgram('gio', 'libglib2.0-bin');
  ensureProgram('ps', 'procps');
  display = await managedDisplay('1600x1000');
  await user.create();
  isOurs = true;
  await aptGet('update');
  await aptGet('install', builtDeb());
});

test.beforeEach(() => void Object.assign(user.env, display.env));
test.afterEach(() => user.endProcesses());

test.afterAll(async () => {
  if (!isOurs) return;
  display.close();
  await user.remove();
  if (existsSync(PROGRAM)) await aptGet('remove', 'oddshell');
});

test('the program has release fuses, and only native modules for this system', async () => {
  const [off, on] = ['0', '1'].map((state) => state.charCodeAt(0));
  expect(await getCurrentFuseWire(`${PROGRAM}/oddshell-bin`)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
  const files = readdirSync(`${PROGRAM}/resources`, { recursive: true, encoding: 'utf8' });
  expect(files.filter((file) => file.endsWith('.node'))).toEqual([]);
});

test('our types win over ZIP and over WordPerfect', async () => {
  await user.run('sh', '-c', 'echo {} > preset.odd');
  const expected = {
    [await user.download(app('a'))]: 'application/x-odd-bundle',
    [await user.download(app('a'), 'LOUD.WP')]: 'application/x-odd-bundle',
    [await user.download(app('a'), 'other.zip')]: 'application/zip',
    'preset.odd': 'application/x-odd-workspace',
  };
  for (const [file, type] of Object.entries(expected)) {
    expect(await typeOf(file)).toBe(type);
    expect(await user.run('gio', 'info', '-a', 'standard::content-type', file)).toContain(type);
  }
  expect(await run(['desktop-file-validate', '/usr/share/applications/oddshell.desktop'])).toBe('');
});

test('xdg-open starts the desktop, and then opens more files into it', async () => {
  const connect = await user.watchDesktop();
  await user.start('xdg-open', await user.download(app('first'), 'Café déjà vu.wp'));
  const desktop = await connect();
  await expect(desktop.sheet).toContainText('Install First?');
  await expect.poll(frontWindow).toBe('Oddshell');
  await desktop.button('Install', desktop.sheet).click();
  await expect((await desktop.appOf('First')).getByRole('heading')).toHaveText('Hello');
  await desktop.hostOf('Lantern Bay');

  const cover = await display.openWindow();
  await expect.poll(frontWindow).toBe('Another program');
  const second = await user.download(widget('second'), '時計 #2.wp');
  await user.run('xdg-open', pathToFileURL(path.join(user.home, second)).href);
  await expect(desktop.sheet).toContainText('Install Second?');
  await expect.poll(frontWindow).toBe('Oddshell');
  await desktop.button('Install', desktop.sheet).click();
  await expect((await desktop.hostOf('Second')).getByText('Hello')).toBeVisible();
  await desktop.page.screenshot({ path: test.info().outputPath('running.png') });

  cover.close();
  await withFrontWindow('windowminimize', '--sync');
  await expect.poll(frontWindow).not.toBe('Oddshell');
  const third = pathToFileURL(path.join(user.home, await user.download(app('third'), 'é 3.wp')));
  await user.run(COMMAND, third.href, await user.download(scene('fourth')));
  await expect(desktop.sheet).toContainText('Install 2 of 2 files?');
  await expect.poll(frontWindow).toBe('Oddshell');

  const commands = (await user.processes()).map(({ args }) => args).join('\n');
  expect(commands).toContain('oddshell-bin --ozone-platform=x11');
  expect(commands).not.toContain('--no-sandbox');
  const renderers = await user.renderers();
  expect(renderers.length).toBeGreaterThan(2);
  for (const renderer of renderers) expect(renderer).toEqual(SANDBOXED);
});

test('the sandbox holds where user namespaces cannot be used', async () => {
  const connect = await user.watchDesktop();
  await user.start('oddshell', '--disable-namespace-sandbox');
  await expect((await connect()).dock).toBeVisible();
  expect((await user.processes()).map(({ args }) => args).join()).toContain('chrome-sandbox');
  await expect.poll(() => user.renderers()).toContainEqual(SANDBOXED);
});

test('open leaves the desktop running, and doctor finds it all in order', async () => {
  expect(await cli('open', 'first')).toMatchObject([{ ok: true }]);
  await expect.poll(frontWindow).toBe('Oddshell');
  expect(await cli('doctor')).toMatchObject([
    { check: 'electron', source: 'installer' },
    { check: 'renderer', ok: true },
    { check: 'display', server: 'x11', cure: null },
    { check: 'association', handlers: { wp: 'oddshell.desktop' }, cure: null },
    { check: 'data', folder: `${user.home}/.config/Oddshell`, cure: null },
  ]);
});

test('the verbs answer with no display, and leave no process behind', async () => {
  delete user.env.DISPLAY;
  const file = await user.download(scene('dot'));
  expect(await cli('install', file)).toMatchObject([{ file, ok: true }]);
  expect(await cli('smoke', file)).toMatchObject([{ file, ok: true }]);
  expect(await cli('doctor')).toContainEqual(expect.objectContaining({ renderer: 'canvas' }));
  expect(await user.run(COMMAND, '--help')).toContain('Usage: oddshell');
  await expect(cli('lsit')).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining('"code":"usage"'),
  });
  await expect.poll(() => user.processes()).toEqual([]);
});

test("an author's verbs work from inside the package, and end when asked to", async () => {
  delete user.env.DISPLAY;
  const folder = `${user.home}/owl`;
  await cli('new', 'widget', folder);
  expect(await user.run('ls', `${folder}/.oddshell`)).toContain('oddshell.d.ts');
  expect(await cli('pack', folder, '--out', `${folder}.wp`)).toMatchObject([{ ok: true }]);

  // Signals the verb once it has said the word, and prints its exit code.
  const interrupt = `mkfifo said; "$@" > said & exec < said; rm said
    grep -q "$0"; kill -TERM $!; wait $!; echo $?`;
  expect(await user.run('sh', '-c', interrupt, 'Running', COMMAND, 'dev', folder)).toBe('0');
  expect(await user.run('sh', '-c', interrupt, 'X-WP-Nonce', COMMAND, '--api=0')).toBe('0');
  await expect.poll(() => user.processes()).toEqual([]);
});

test('removing the package takes the file types, and leaves the library', async () => {
  const [{ folder }] = await cli('info', 'first');
  await aptGet('purge', 'oddshell');
  expect([PROGRAM, COMMAND].filter((entry) => existsSync(entry))).toEqual([]);
  expect(await typeOf('a.wp')).not.toBe('application/x-odd-bundle');
  expect(await user.run('cat', `${folder}/index.html`)).toContain('Hello');
});
