import path from 'node:path';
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
  await expect(desktop.page.locator('iframe')).toHaveCount(0);

  await desktop.restart();
  await expect(desktop.notices).toContainText('Loop froze or crashed');
  await desktop.hostOf('Dusk');
  await desktop.hostOf('Notes');
  await expect(desktop.region('Loop')).toHaveCount(0);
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
  const flood = `container.append('Hi'); for (let n = 0; n < 2000; n++) { __odd.api.toast('Toast ' + n, { duration: 30000 }); __odd.events.emit('odd.error', { message: 'Error ' + n }); }`;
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
  ).toBeLessThan(200);

  const stage = await desktop.hostOf('Dusk');
  await stage.waitForFunction('window.gl');
  await stage.evaluate('window.isOld = true; gl.getExtension("WEBGL_lose_context").loseContext()');
  await stage.waitForFunction('!window.isOld && window.gl');
  await expect.poll(() => desktop.colorAt(300, 300)).toEqual([255, 0, 0]);
});

test('a backup carries everything to another machine, and data goes only when asked', async ({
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
  expect((await desktop.cli('backup', file, '--json')).lines).toMatchObject([
    { code: 'desktop_running' },
  ]);
  await desktop.quit();
  await desktop.cli('backup', file);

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
