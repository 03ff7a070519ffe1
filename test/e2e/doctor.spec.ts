import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { scene } from '../support/bundles';
import { NO_DISPLAY, oddshell } from '../support/cli';
import { expect, test } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';

test('doctor reports the Electron and the renderer of a running desktop', async ({ desktop }) => {
  await desktop.startWith([scene('dot')], { scene: 'dot', webglScenes: ['dot'] });
  const version = await desktop.electron.evaluate(() => process.versions.electron);
  const { code, lines } = await desktop.cli('doctor', '--json');
  expect(lines).toMatchObject([
    { check: 'electron', version },
    { check: 'renderer', renderer: 'webgl' },
    { check: 'display', cure: null },
    { check: 'association', ok: true },
    { check: 'data', folder: desktop.home, bundles: 1, cure: null },
  ]);
  expect(code).toBe(0);
});

test('doctor gives a cure for each thing that is wrong', async () => {
  test.skip(process.platform !== 'linux', 'Only Linux can be without a display');
  const file = path.join(temporaryFolder(), 'a-file');
  writeFileSync(file, '');
  const empty = temporaryFolder();
  const { code, lines } = await oddshell(path.join(file, 'home'), ['doctor', '--json'], {
    ...NO_DISPLAY,
    ELECTRON_OVERRIDE_DIST_PATH: empty,
    XDG_DATA_DIRS: empty,
    XDG_DATA_HOME: empty,
  });
  expect(lines).toMatchObject([
    { check: 'electron', code: 'no_runtime', message: expect.stringContaining('unset it') },
    { check: 'renderer', code: 'no_runtime' },
    { check: 'display', server: 'none', cure: expect.stringContaining('DISPLAY') },
    { check: 'association', cure: expect.stringContaining('.deb') },
    { check: 'data', code: 'write_failed', message: expect.stringContaining('ODDSHELL_HOME') },
  ]);
  expect(code).toBe(1);
});

test('Help shows the guide and the licences, and the log has the faults of both processes', async ({
  desktop,
}) => {
  await desktop.startWith([]);
  await desktop.electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
    setImmediate(() => {
      throw new Error('In the main process');
    });
  });
  await desktop.shop('Help');
  const opening = desktop.electron.waitForEvent('window');
  await desktop.button('Read the guide').click();
  const manual = await opening;
  await expect(manual.getByRole('heading', { name: 'Using Oddshell' })).toBeVisible();
  expect(await manual.evaluate('typeof oddshell')).toBe('undefined');
  await desktop.button('About Oddshell').click();
  await expect(manual.getByText('pixi.js 8')).toBeVisible();

  // No real change can make the shell throw, so it is sent news that makes no sense.
  await desktop.electron.evaluate(({ webContents }, shell) => {
    const pages = webContents.getAllWebContents();
    pages.find((page) => page.getURL() === shell)?.send('oddshell:event', 'run', null);
    pages.find((page) => page.getURL().includes('manual'))?.forcefullyCrashRenderer();
  }, desktop.page.url());
  const logged = () => readFileSync(path.join(desktop.home, 'logs/desktop.log'), 'utf8');
  await expect
    .poll(logged)
    .toMatch(/In the shell: TypeError[^]*src\/renderer\/shell\/main\.tsx:\d+/);
  await expect.poll(logged).toContain('Lost the process of odd://shell/manual');
  expect(logged()).toContain('Error: In the main process');
});
