import { rmSync } from 'node:fs';
import path from 'node:path';
import { widget } from '../support/bundles';
import { expect, test } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';

const FILE = `navigator.storage.getDirectory().then((root) => root.getFileHandle('diary', { create: true }))`;
const WRITE = `${FILE}.then((file) => file.createWritable()).then((out) => out.write('Dear diary').then(() => out.close()))`;
const READ = `${FILE}.then((file) => file.getFile()).then((file) => file.text())`;

test('Electron 33 refuses the data of a later one, which finds it whole', async ({ desktop }) => {
  const { ODDSHELL_TEST_USUAL_ELECTRON: later, ODDSHELL_TEST_ELECTRON: oldest } = process.env;
  test.skip(later === oldest, 'Only Electron 33 can be had here');
  desktop.executable = later;
  await desktop.run(widget('diary'));
  await (await desktop.hostOf('Diary')).evaluate(WRITE);
  await desktop.quit();

  const refused = [{ code: 'newer_format', message: expect.stringContaining('ODDSHELL_ELECTRON') }];
  expect((await desktop.cli('open', 'diary', '--json')).lines).toMatchObject(refused);
  // As an earlier release left it.
  rmSync(path.join(desktop.home, 'electron.json'));
  expect((await desktop.cli('open', 'diary', '--json')).lines).toMatchObject(refused);
  const backup = path.join(temporaryFolder(), 'backup.zip');
  await desktop.cli('backup', backup);
  expect((await desktop.cli('restore', backup, '--yes', '--json')).lines).toMatchObject(refused);

  await desktop.start();
  expect(await (await desktop.hostOf('Diary')).evaluate(READ)).toBe('Dear diary');
});
