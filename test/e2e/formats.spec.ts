// A fixture is never rewritten: it stands for what users have. A new format adds one of its own.
import path from 'node:path';
import { app } from '../support/bundles';
import { ROOT } from '../support/cli';
import { expect, test } from '../support/desktop';
import { writeFiles } from '../support/folder';
import { filesInZip } from '../support/unzip';

test('a data folder of format 1 opens whole', async ({ desktop }) => {
  expect((await desktop.cli('restore', path.join(ROOT, 'test/fixtures/format-1.zip'))).code).toBe(
    0,
  );
  await desktop.start();
  await desktop.hostOf('Dusk');
  await expect((await desktop.hostOf('Card')).getByText('Kept by a widget')).toBeVisible();
  const read = `Promise.all(['/odd/v1/apps/store/notes/a', '/wp-json/wp/v2/posts?slug=kept'].map((url) => fetch(url).then((r) => r.json())))
    .then(([{ value }, [post]]) => [localStorage.a, value, post.title.rendered])`;
  expect(await (await desktop.appOf('Notes')).evaluate(read)).toEqual([
    'local',
    'stored',
    'Kept by the site',
  ]);
  expect(await desktop.page.evaluate('oddshell.readCatalogs()')).toMatchObject({
    catalogs: [{ name: 'odd' }, { name: 'odd-classic' }],
  });
  expect((await desktop.cli('rollback', 'notes', '--json')).lines).toMatchObject([
    { version: '1.0.0', trust: 'trusted' },
  ]);
});

// The app in this fixture has a `read` function, which describes all that it stored under format 1.
test('what an app stored as a frame of the shell moves to its own page, through a kill, and comes back from a backup and after a removal', async ({
  desktop,
}) => {
  await desktop.cli('restore', path.join(ROOT, 'test/fixtures/format-1-browser-storage.zip'));
  const stored = {
    local: { a: 'é\0\ud800', length: '3' },
    cookie: 'theme=dark',
    version: 3,
    rows: 120,
    byTag: ['Row 7'],
    blob: ['image/png', 'Bytes'],
    file: ['a.txt', 'Text'],
    kinds: [true, 0, 2, true, 'secret'],
    nextKeys: [126, 3],
    privateFile: 'Deep',
  };
  await desktop.start();
  const moving = desktop.electron.waitForEvent('window', (page) =>
    page.url().startsWith('odd-bundle://keeper.app/odd-host/storage'),
  );
  await desktop.open('keeper');
  await moving;
  const closed = desktop.electron.waitForEvent('close');
  desktop.electron.process().kill('SIGKILL');
  await closed;

  await desktop.start();
  await desktop.open('keeper');
  expect(await (await desktop.appOf('Keeper')).evaluate('read()')).toEqual(stored);
  const inTheShell = `new Promise((done) => document.body.append(Object.assign(document.createElement('iframe'), { src: 'odd-bundle://keeper.app/odd-host/storage/index.html', onload: () => done() })))`;
  await desktop.page.evaluate(inTheShell);
  expect(await desktop.evaluateAt('/storage/', 'oddStorage.isEmpty()')).toBe(true);

  await desktop.quit();
  const backup = path.join(desktop.home, '..', 'again.zip');
  await desktop.cli('backup', backup);
  await desktop.cli('remove', 'keeper', '--purge');
  await desktop.cli('restore', backup);
  await desktop.start();
  await desktop.open('keeper');
  expect(await (await desktop.appOf('Keeper')).evaluate('read()')).toEqual({
    ...stored,
    rows: 121,
    nextKeys: [127, 4],
  });

  await desktop.install(app('gone'));
  await desktop.open('gone');
  expect(await (await desktop.appOf('Gone')).evaluate('localStorage.left')).toBe('behind');
});

// The folder itself, less its caches, as commit 9516cb6 left it on Electron 33. Each bundle's `read`
// gives what it put in localStorage, in IndexedDB and in a private file.
test('a data folder of format 2 opens whole', async ({ desktop }) => {
  writeFiles(desktop.home, await filesInZip(path.join(ROOT, 'test/fixtures/format-2-folder.zip')));
  await desktop.start();
  const [scene, widget] = [await desktop.hostOf('Dawn'), await desktop.hostOf('Memo')];
  const diary = await desktop.appOf('Diary');
  expect(await scene.evaluate('read()')).toEqual(Array(3).fill('By a scene'));
  expect(await widget.evaluate('read()')).toEqual(Array(3).fill('By a widget'));
  expect(await diary.evaluate('read()')).toEqual(Array(3).fill('By an app'));
  expect(await scene.evaluate('env.settings')).toEqual({ size: 4 });
  await expect(widget.getByText('Kept by a widget')).toBeVisible();
  const stored = `Promise.all([oddApp.storage.get('a'), fetch('/wp-json/wp/v2/posts?slug=kept').then((r) => r.json())])`;
  expect(await diary.evaluate(stored)).toMatchObject([
    'stored',
    [{ title: { rendered: 'Kept by the site' } }],
  ]);
  expect(await desktop.page.evaluate('oddshell.start()')).toMatchObject({
    preferences: {
      maxFps: 15,
      onBattery: 'pause',
      favorites: ['tide'],
      playlists: [{ name: 'Shuffle' }, { name: 'Evening', scenes: ['harbour', 'tide'] }],
    },
  });

  await desktop.open('tide');
  const tide = await desktop.appOf('Tide');
  const heard = () => tide.evaluate('heard');
  for (const setting of [
    ['speed', 7],
    ['tint', '#3366cc'],
  ])
    await expect.poll(heard).toContainEqual(['PropertyListener', ...setting]);
  expect((await desktop.cli('verify', '--json')).lines).toMatchObject([
    { ok: true, slug: 'dawn' },
    { ok: true, slug: 'diary', version: '2.0.0', trust: 'trusted' },
    { ok: true, slug: 'harbour' },
    { ok: true, slug: 'memo' },
    { ok: true, slug: 'tide', internet: true },
  ]);
  expect((await desktop.cli('rollback', 'diary', '--json')).lines).toMatchObject([
    { version: '1.0.0' },
  ]);
});
