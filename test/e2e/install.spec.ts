import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { watch, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { sandboxFlags } from '../../src/main/electron-runtime/sandbox';
import { app, scene, widget, writeBundle } from '../support/bundles';
import { ROOT } from '../support/cli';
import { expect, test } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';

test('a dropped scene, widget and app are each asked about, and then run', async ({ desktop }) => {
  await desktop.startWith([]);
  const backdrop = desktop.page.locator('.backdrop');
  const icon = (fill: string) => ({
    'icon.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="5" fill="${fill}"/></svg>`,
  });
  const card = widget('card', undefined, { icon: 'icon.svg' }, icon('currentColor'));
  for (const [bundle, picture] of [
    [scene('dot'), '.install-preview'],
    [card, '[data-pale=false] > img'],
    [app('notes', undefined, {}, icon('white')), '[data-pale=true] > img'],
  ] as const) {
    await desktop.drop(backdrop, bundle);
    await expect(desktop.sheet).toContainText(`Install ${bundle.manifest.name}?`);
    await expect(desktop.sheet).toContainText('1.0.0 · by Tests');
    await expect(desktop.sheet).toContainText('It is a small program.');
    await expect(desktop.sheet.locator(picture)).not.toHaveJSProperty('naturalWidth', 0);
    await desktop.button('Install', desktop.sheet).click();
    await desktop.hostOf(String(bundle.manifest.name));
  }
  await expect(desktop.dock.locator('[data-pale=true]')).toBeVisible();
  await expect.poll(() => desktop.colorAt(240, 300)).toEqual([255, 0, 0]);
  await expect((await desktop.hostOf('Card')).getByText('Hello')).toBeVisible();
  await expect((await desktop.appOf('Notes')).getByRole('heading')).toHaveText('Hello');
});

test('a file can be dropped on an app or on a widget, and Cancel installs nothing', async ({
  desktop,
}) => {
  await desktop.run(app('notes'), [widget('card')]);
  await desktop.open('card');
  for (const name of ['Notes', 'Card']) {
    await desktop.hostOf(name);
    await desktop.drop(desktop.region(name), app('other'));
    await expect(desktop.sheet).toContainText('Install Other?');
    await desktop.button('Cancel', desktop.sheet).click();
  }
  expect((await desktop.cli('list', '--json')).lines.map(({ slug }) => slug)).toEqual([
    'card',
    'notes',
  ]);
});

test('an update asks to replace, reloads the app, and keeps its data', async ({ desktop }) => {
  const page = (version: string) =>
    app(
      'notes',
      `<p></p><script>localStorage.first ??= '${version}'; document.querySelector('p').textContent = localStorage.first + ' ${version}'</script>`,
      { version },
    );
  await desktop.run(page('1.0.0'));
  await desktop.appOf('Notes');
  await desktop.drop(desktop.dock, page('1.1.0'));
  await expect(desktop.sheet).toContainText('Replace 1.0.0 with 1.1.0?');
  await desktop.button('Replace', desktop.sheet).click();
  await expect
    .poll(() => desktop.evaluateAt('/odd-app/notes', 'document.body.innerText'))
    .toBe('1.0.0 1.1.0');
});

test('several files from the picker each get a result', async ({ desktop }) => {
  const broken = path.join(temporaryFolder(), 'broken.wp');
  writeFileSync(broken, 'not an archive');
  await desktop.startWith([]);
  // The system's own file dialog is the one part that a test cannot drive.
  await desktop.electron.evaluate(
    ({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
    },
    [writeBundle(app('one')), broken, writeBundle(app('two'))],
  );

  await desktop.button('Install from file', desktop.dock).click();
  await expect(desktop.sheet).toContainText('Install 2 of 3 files?');
  await desktop.button('Install', desktop.sheet).click();
  await expect(desktop.sheet).toContainText('Installed 2 of 3');
  await expect(desktop.sheet).toContainText('"broken.wp" is not a whole ZIP archive');
  await desktop.button('Done', desktop.sheet).click();
  await expect(desktop.card('One')).toBeVisible();
});

test('a file given to the program, or to a second instance, is offered', async ({ desktop }) => {
  await desktop.startWith([], {}, [writeBundle(app('first'), 'Café (1).WP')]);
  await expect(desktop.sheet).toContainText('Install First?');
  await desktop.page.keyboard.press('Escape');

  const second = writeBundle(app('second'));
  await promisify(execFile)(
    process.env.ODDSHELL_TEST_ELECTRON ?? '',
    [...sandboxFlags(), ROOT, 'second.wp'],
    {
      cwd: path.dirname(second),
      env: { ...process.env, ODDSHELL_HOME: desktop.home },
    },
  );
  await expect(desktop.sheet).toContainText('Install Second?');
});

test('the desktop follows the CLI at once, and both can install together', async ({ desktop }) => {
  await desktop.startWith([]);
  const icon = desktop.button(
    'Notes',
    desktop.page.getByRole('navigation', { name: 'Desktop icons' }),
  );
  await desktop.drop(desktop.dock, app('other'));
  await expect(desktop.sheet).toBeVisible();
  // The desktop installs at the moment that the CLI begins to write.
  const watcher = watch(path.join(desktop.home, 'library'));
  await Promise.all([
    desktop.cli('install', writeBundle(app('notes'))),
    once(watcher, 'change').then(() => desktop.button('Install').click()),
  ]);
  watcher.close();
  await desktop.appOf('Other');
  expect((await desktop.cli('verify', '--json')).lines).toMatchObject([{ ok: true }, { ok: true }]);
  await expect(icon).toBeVisible();
  await desktop.cli('open', 'notes');
  await desktop.appOf('Notes');
  await desktop.cli('disable', 'notes');
  await expect(icon).toBeHidden();
  await expect(desktop.region('Notes')).toBeHidden();
  await desktop.cli('enable', 'notes');
  await expect(icon).toBeVisible();
  await desktop.cli('remove', 'notes');
  await expect(icon).toBeHidden();
});
