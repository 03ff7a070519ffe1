import { randomBytes } from 'node:crypto';
import { chmodSync, readdirSync, rmSync, watch } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import yauzl from 'yauzl';
import { writeBackup } from '../../../src/main/backup/backup';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { filesInZip } from '../../support/unzip';

const newFile = () => path.join(temporaryFolder(), 'backup.zip');

test('what is already compressed is stored as it is', async () => {
  const names = ['a.JPG', 'b.mp4', 'c.js', 'd.svg'];
  const files = names.map((name) => [`library/bundles/a/${name}`, 'text '.repeat(99)]);
  const file = newFile();
  await writeBackup(writeFiles(temporaryFolder(), Object.fromEntries(files)), file);
  const stored = [];
  for await (const entry of (await yauzl.openPromise(file, { lazyEntries: true })).eachEntry())
    if (entry.compressionMethod === 0) stored.push(path.basename(entry.fileName));
  expect(stored).toEqual(['a.JPG', 'b.mp4']);
});

test('a backup begins again if an installed copy is removed while it is being written', async () => {
  const home = writeFiles(temporaryFolder(), {
    'library/bundles/a/big.txt': randomBytes(4_000_000),
    'library/bundles/b/index.html': '',
  });
  const file = newFile();
  const watcher = watch(path.dirname(file), (_, name) => {
    if (name?.endsWith('.partial'))
      rmSync(path.join(home, 'library/bundles/b'), { recursive: true, force: true });
  });
  onTestFinished(() => watcher.close());
  await writeBackup(home, file);
  expect(Object.keys(await filesInZip(file))).toContain('library/bundles/a/big.txt');
  expect(readdirSync(path.dirname(file))).toEqual(['backup.zip']);
});

// Root reads everything, and Windows has no such modes.
test.runIf(process.getuid?.()).each(['data/folder', 'library/bundles/a'])(
  'a backup fails, rather than leave out %s because it cannot be read',
  async (folder) => {
    const home = writeFiles(temporaryFolder(), { [`${folder}/file`]: '' });
    chmodSync(path.join(home, folder), 0);
    onTestFinished(() => chmodSync(path.join(home, folder), 0o700));
    await expect(writeBackup(home, newFile())).rejects.toThrow(path.join(home, folder));
  },
);

test('a backup may go into a folder that it holds', async () => {
  const home = writeFiles(temporaryFolder(), { 'data/mine': '' });
  expect(await writeBackup(home, path.join(home, 'data', 'backup.zip'))).toBe(1);
});

test('a place that cannot be written is named', async () => {
  const file = path.join(writeFiles(temporaryFolder(), { file: '' }), 'file', 'backup.zip');
  await expect(writeBackup(temporaryFolder(), file)).rejects.toMatchObject({
    code: 'write_failed',
    message: expect.stringContaining(file),
  });
});
