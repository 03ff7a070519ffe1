import { utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PickedFiles, type FileUse } from '../../../src/main/guards/picked-files';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

function pickedFiles(answer: boolean) {
  const asked: FileUse[] = [];
  return { asked, files: new PickedFiles(async (use) => (asked.push(use), answer)) };
}

const writing = (filePath: string) => ({ filePath, isDirectory: false, isWrite: true });

test('a claim to come from the Save dialog is believed only of a file that was just emptied', async () => {
  const folder = writeFiles(temporaryFolder(), { saved: '', full: 'Words', 'long-empty': '' });
  utimesSync(path.join(folder, 'long-empty'), 1, 1);
  const { files, asked } = pickedFiles(false);
  const answers = [];
  for (const name of ['saved', 'full', 'long-empty']) {
    expect(files.allows(writing(path.join(folder, name)))).toBe(false);
    answers.push(await files.askForRefused(true, true));
  }
  expect(answers).toEqual([true, false, false]);
  expect(asked.map(({ filePath }) => path.basename(filePath))).toEqual(['full', 'long-empty']);
});

test('a page that was refused nothing cannot raise a question', async () => {
  const { files, asked } = pickedFiles(true);
  expect([await files.askForRefused(true, true), asked]).toEqual([false, []]);
});

test('a folder picked for writing is one question, which covers what is inside and nothing beside it', async () => {
  const { files, asked } = pickedFiles(true);
  const folder = { filePath: path.resolve('work'), isDirectory: true };
  const both = [false, true].map((isWrite) => files.ask({ ...folder, isWrite }));
  expect(await Promise.all(both)).toEqual([true, true]);
  expect(asked).toEqual([{ ...folder, isWrite: true }]);
  expect(files.allows(writing(path.resolve('work/a.txt')))).toBe(true);
  expect(files.allows(writing(path.resolve('workshop/a.txt')))).toBe(false);
  files.forget();
  expect(files.allows({ ...folder, isWrite: false })).toBe(false);
});

test('leave to read a folder is no leave to change it', async () => {
  const { files } = pickedFiles(true);
  const folder = { filePath: path.resolve('work'), isDirectory: true };
  await files.ask({ ...folder, isWrite: false });
  expect(files.allows({ ...folder, isWrite: true })).toBe(false);
});
