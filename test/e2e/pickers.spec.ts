// Through the system's own dialogs. A stand-in for them grants what Electron does not.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { app } from '../support/bundles';
import { expect } from '../support/desktop';
import { writeFiles } from '../support/folder';
import { test } from '../support/real-input';
import { temporaryFolder } from '../support/scratch';

const EDITOR = `<body style="height: 100vh"><script>
  const write = async (file, text) => {
    const stream = await file.createWritable();
    await stream.write(text);
    await stream.close();
    return 'written';
  };
  const kept = (work) => new Promise((done) => {
    const opening = indexedDB.open('recent');
    opening.onupgradeneeded = () => opening.result.createObjectStore('files');
    opening.onsuccess = () =>
      (work(opening.result.transaction('files', 'readwrite').objectStore('files')).onsuccess = ({ target }) => done(target.result));
  });
  onclick = () => (window.result = Promise.resolve().then(window.next).catch((error) => error.name));
</script>`;

test('an app reads and writes what was picked, and asks before it changes what was opened', async ({
  desktop,
  user,
}) => {
  const folder = writeFiles(temporaryFolder(), {
    'old.txt': 'Old',
    'poem.txt': 'Poem',
    'notes/a.txt': 'A',
  });
  const at = (name: string) => path.join(folder, name);
  const textOf = (name: string) => readFileSync(at(name), 'utf8');
  await desktop.run(app('editor', EDITOR));
  let page = await desktop.appOf('Editor');
  async function onClick(script: string) {
    await page.evaluate(`window.result = null; window.next = async () => { ${script} }; 0`);
    await user.click(desktop.region('Editor'));
    await page.waitForFunction('window.result !== null');
  }
  const result = () => page.evaluate('window.result');
  async function answer(question: string, button: string) {
    await expect(desktop.sheet).toContainText(question);
    await user.click(desktop.button(button, desktop.sheet));
  }

  await onClick(`const file = await showSaveFilePicker();
    await kept((files) => files.put(file, 'saved'));
    return write(file, 'New');`);
  await user.pick(at('old.txt'));
  expect([await result(), textOf('old.txt')]).toEqual(['written', 'New']);

  await onClick(`[window.file] = await showOpenFilePicker();
    return [await (await file.getFile()).text(), await file.queryPermission({ mode: 'readwrite' })];`);
  await user.pick(at('poem.txt'));
  expect(await result()).toEqual(['Poem', 'prompt']);
  await onClick(`return write(file, 'Prose');`);
  await answer('Let Editor change poem.txt?', 'Cancel');
  expect([await result(), textOf('poem.txt')]).toEqual(['NotAllowedError', 'Poem']);

  await onClick(
    `window.folder = await showDirectoryPicker(); return Array.fromAsync(folder.keys());`,
  );
  await user.pick(at('notes'));
  await answer('Let Editor read the files in notes?', 'Allow');
  expect(await result()).toEqual(['a.txt']);
  await onClick(`return write(await folder.getFileHandle('b.txt', { create: true }), 'B');`);
  await answer('Let Editor change the files in notes?', 'Allow');
  expect([await result(), readdirSync(at('notes'))]).toEqual(['written', ['a.txt', 'b.txt']]);

  // A recent file, once the app has been closed.
  await desktop.button('Close', desktop.region('Editor')).click();
  await expect(desktop.region('Editor')).toBeHidden();
  await desktop.open('editor');
  page = await desktop.appOf('Editor');
  await onClick(`return write(await kept((files) => files.get('saved')), 'Newer');`);
  await answer('Let Editor change old.txt?', 'Allow');
  expect([await result(), textOf('old.txt')]).toEqual(['written', 'Newer']);
});

test('a download is saved where the user says, who is asked before a file is replaced', async ({
  desktop,
  user,
}) => {
  const link = '<a download="a.txt" href="data:,Words" style="display: block; height: 100vh"></a>';
  await desktop.run(app('export', link + 'Export'));
  await desktop.appOf('Export');
  await user.click(desktop.region('Export'));
  const file = path.join(writeFiles(temporaryFolder(), { 'mine.txt': 'Old' }), 'mine.txt');
  // Electron 41's GTK dialog never asks, whatever it is told.
  const version = await desktop.electron.evaluate(() => parseInt(process.versions.electron));
  expect(await user.pick(file)).toBe(version === 41 ? 1 : 2);
  await expect(desktop.notices).toContainText('Saved mine.txt.');
  expect(readFileSync(file, 'utf8')).toBe('Words');
});
