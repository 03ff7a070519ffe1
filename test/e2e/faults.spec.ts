import path from 'node:path';
import { StoredValues } from '../../src/main/bundle-data/stored-values';
import { app, scene, widget, writeBundle } from '../support/bundles';
import { expect, test } from '../support/desktop';

const bounds = { x: 200, y: 100, width: 500, height: 400 };
const windowOf = (slug: string) => ({
  id: `odd-app-${slug}`,
  bounds,
  fill: null,
  minimized: false,
});
const cardOf = (slug: string) => ({ slug, width: 280, height: 180, position: null });

test('what freezes start-up is left off next time, and safe mode starts nothing', async ({
  desktop,
}) => {
  await desktop.startWith([scene('dusk'), widget('loop', 'for (;;);'), app('notes')], {
    scene: 'dusk',
    widgets: [cardOf('loop')],
    windows: [windowOf('notes')],
  });
  await expect(desktop.button('Reload', desktop.region('Loop'))).toBeVisible();
  await desktop.quit();

  await desktop.start(['--safe-mode']);
  await expect(desktop.notices).toContainText('Safe mode');
  await desktop.shop('Settings');
  await expect(desktop.page.locator('.frame')).toHaveCount(0);

  await desktop.restart();
  await expect(desktop.notices).toContainText('Loop froze or crashed');
  await desktop.hostOf('Dusk');
  await desktop.hostOf('Notes');
  await expect(desktop.region('Loop')).toHaveCount(0);

  expect((await desktop.cli('--safe-mode')).code).toBe(0);
  await expect(desktop.notices).toContainText('Safe mode');
  await expect(desktop.page.locator('.frame')).toHaveCount(0);
});

// Through `smoke`, since Playwright takes one frame's crash for the whole page's, and hangs.
test('a frame with runaway memory is ended, and the shell lives to report the crash', async ({
  desktop,
}) => {
  const hungry = `window.kept = []; for (const worker of [1, 2]) kept.push(new Worker(URL.createObjectURL(
    new Blob(['self.kept = new Uint8Array(8e8); for (let at = 0; at < 8e8; at += 4096) kept[at] = 1;']))));
    return new Promise(() => {});`;
  const { lines } = await desktop.cli('smoke', writeBundle(widget('hungry', hungry)), '--json');
  expect(lines).toMatchObject([{ code: 'crash' }]);
});

test('floods are throttled, and a lost WebGL context recovers', async ({ desktop }) => {
  const flood = `container.append('Hi'); for (let n = 0; n < 199; n++) { __odd.api.toast('Toast ' + n, { duration: 30000 }); __odd.events.emit('odd.error', { message: 'Error ' + n }); }`;
  await desktop.startWith(
    [
      scene('dusk', 'tick(state, env) { window.gl = env.app.renderer.gl; }'),
      widget('noisy', flood),
    ],
    { scene: 'dusk', renderer: 'webgl', maxFps: 15, renderScale: 0.25, widgets: [cardOf('noisy')] },
  );
  await desktop.hostOf('Noisy');
  await expect(desktop.notices.getByText(/^Toast/)).toHaveCount(3);
  expect(
    await desktop.page.evaluate('oddshell.start().then(({ errors }) => errors.length)'),
  ).toBeLessThan(199);

  const stage = await desktop.hostOf('Dusk');
  await stage.waitForFunction('window.gl');
  await stage.evaluate('window.isOld = true; gl.getExtension("WEBGL_lose_context").loseContext()');
  await stage.waitForFunction('!window.isOld && window.gl');
  await expect.poll(() => desktop.colorAt(300, 300)).toEqual([255, 0, 0]);
});

test("a running desktop's backup carries everything to another machine, and data goes only when asked", async ({
  desktop,
  otherDesktop,
}) => {
  const notes = app('notes');
  const read = `fetch('/odd/v1/apps/store/notes/a').then((r) => r.json()).then(({ value }) => [value, localStorage.a ?? null])`;
  await desktop.run(notes);
  await (
    await desktop.appOf('Notes')
  ).evaluate(
    `localStorage.a = 2; fetch('/odd/v1/apps/store/notes/a', { method: 'PUT', body: '{"value":1}' }).then(() => {})`,
  );
  const file = path.join(desktop.home, 'backup.zip');
  expect((await desktop.cli('backup', file)).code).toBe(0);
  expect((await desktop.cli('restore', file, '--json')).lines).toMatchObject([
    { code: 'desktop_running' },
  ]);
  await desktop.quit();

  await otherDesktop.cli('restore', file);
  await otherDesktop.start();
  expect(await (await otherDesktop.appOf('Notes')).evaluate(read)).toEqual([1, '2']);

  await otherDesktop.cli('remove', 'notes');
  await otherDesktop.drop(otherDesktop.dock, notes);
  await expect(otherDesktop.sheet).toContainText(
    'It gets whatever a removed app with the slug "notes" had saved.',
  );
  await otherDesktop.button('Install').click();
  expect(await (await otherDesktop.appOf('Notes')).evaluate(read)).toEqual([1, '2']);
  await otherDesktop.quit();

  await otherDesktop.cli('remove', 'notes', '--purge');
  expect((await otherDesktop.cli('install', writeBundle(notes))).stderr).not.toContain('It gets');
  await otherDesktop.start();
  expect(await (await otherDesktop.appOf('Notes')).evaluate(read)).toEqual([null, null]);
});

test('a widget that is busy once at start-up, and recovers, is there next time', async ({
  desktop,
}) => {
  const busy = `container.append('Hi'); window.wait = () => { while (!ctx.storage.get('go')); };`;
  await desktop.startWith([widget('busy', busy)], { widgets: [cardOf('busy')] });
  await (await desktop.hostOf('Busy')).evaluate('void setTimeout(wait)');
  const reload = desktop.button('Reload', desktop.region('Busy'));
  await expect(reload).toBeVisible();
  new StoredValues(desktop.home).set('busy.widget', 'go', true);
  await expect(reload).toBeHidden();

  await desktop.restart();
  await desktop.hostOf('Busy');
});

test('the shell comes back from a crash with its windows, and hears what was asked meanwhile', async ({
  desktop,
}) => {
  await desktop.startWith([app('notes'), app('later')], { windows: [windowOf('notes')] });
  await desktop.hostOf('Notes');
  // Playwright gives up on a page that has crashed, so the rest goes by way of the main process.
  const crash = () =>
    desktop.electron.evaluate(({ BrowserWindow }) => {
      const [{ webContents }] = BrowserWindow.getAllWindows();
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      return new Promise((gone) => webContents.once('render-process-gone', () => gone(null)));
    });
  const running = () =>
    desktop
      .evaluateAt(
        'odd://shell',
        `[...document.querySelectorAll('.frame[data-state=running]')].map(({ title }) => title).sort()`,
      )
      .catch(() => undefined);

  await crash();
  await expect.poll(running).toEqual(['Notes']);
  await crash();
  await desktop.open('later');
  await expect.poll(running).toEqual(['Later', 'Notes']);
});

test("purge deletes an offline scene's share of the stage's storage, and no other's", async ({
  desktop,
}) => {
  const saving = (slug: string) =>
    scene(
      slug,
      `tick() { localStorage.setItem('${slug[0]}', '1'); localStorage.${slug[0]}2 = 2; window.${slug} ??= indexedDB.open('${slug[0]}'); }`,
    );
  await desktop.run(saving('dusk'), [saving('noon')]);
  await (await desktop.hostOf('Dusk')).waitForFunction('window.dusk?.readyState === "done"');
  await desktop.open('noon');
  await (await desktop.hostOf('Noon')).waitForFunction('window.noon?.readyState === "done"');
  await desktop.quit();
  await desktop.cli('remove', 'dusk', '--purge');
  await desktop.prepare([scene('idle')], { scene: 'idle' });
  await desktop.start();

  const left = `indexedDB.databases().then((all) => [Object.keys(localStorage).sort(), all.map(({ name }) => name)])`;
  expect(await (await desktop.hostOf('Idle')).evaluate(left)).toEqual([['n', 'n2'], ['n']]);
});

test('Settings backs up, and restores by way of a restart', async ({ desktop }) => {
  await desktop.startWith([app('notes')]);
  const file = path.join(desktop.home, 'mine.zip');
  await desktop.electron.evaluate(({ app, dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
    // The test starts it again itself, so that it can watch.
    app.relaunch = () => undefined;
  }, file);
  await desktop.shop('Settings');
  await desktop.button('Back up…').click();
  await expect(desktop.notices).toContainText('Saved mine.zip');
  await desktop.cli('remove', 'notes');

  await desktop.button('Restore…').click();
  const closed = desktop.electron.waitForEvent('close');
  await desktop.button('Restore and restart').click();
  await closed;
  await desktop.start();
  await expect(desktop.notices).toContainText('Restored. What was here is in');
  await expect(desktop.button('Notes')).toBeVisible();
});
