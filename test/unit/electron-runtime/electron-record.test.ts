import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeBackup } from '../../../src/main/backup/backup';
import { isRestoreStaged, stageRestore } from '../../../src/main/backup/restore';
import { claimFolder, electronNeededBy } from '../../../src/main/storage/electron-record';
import { sqliteDriver } from '../../../src/main/storage/sqlite-driver';
import { temporaryFolder } from '../../support/scratch';

const REFUSED = { code: 'newer_format', message: expect.stringContaining('Electron 41 or later') };

/** As a release that kept no record left it. */
function folderWithQuotaFormat(format: number, session = '') {
  const home = temporaryFolder();
  mkdirSync(path.join(home, session, 'WebStorage'), { recursive: true });
  const database = sqliteDriver().connect(path.join(home, session, 'WebStorage/QuotaManager'));
  database.exec(
    `CREATE TABLE meta (key TEXT, value TEXT); INSERT INTO meta VALUES ('version', '${format}')`,
  );
  database.close();
  return home;
}

test('a folder opens on the Electron that wrote it and on later ones, and never on an earlier one', async () => {
  const home = temporaryFolder();
  await claimFolder(home, '33.2.1');
  await claimFolder(home, '41.1.0');
  await claimFolder(home, '41.0.0');
  await expect(claimFolder(home, '33.2.1')).rejects.toMatchObject(REFUSED);
  expect(await electronNeededBy(home)).toBe(41);
});

test.each(['', 'Partitions/app-notes.app'])(
  'a folder with no record is judged by what Chromium wrote in "%s", and left as it is',
  async (session) => {
    const home = folderWithQuotaFormat(11, session);
    const before = readdirSync(home, { recursive: true });
    await expect(claimFolder(home, '33.2.1')).rejects.toMatchObject(REFUSED);
    expect(readdirSync(home, { recursive: true })).toEqual(before);
    await claimFolder(home, '41.1.0');
  },
);

test('with no record, the oldest Electron opens its own folder, and no fallback one of an unknown format', async () => {
  expect(await electronNeededBy(folderWithQuotaFormat(10))).toBe(0);
  expect(await electronNeededBy(folderWithQuotaFormat(12))).toBe(42);
});

test('a damaged record is passed over for the evidence, and one of a newer format is refused', async () => {
  const home = folderWithQuotaFormat(11);
  const record = path.join(home, 'electron.json');
  writeFileSync(record, '{"format":1,"ver');
  await expect(claimFolder(home, '33.2.1')).rejects.toMatchObject(REFUSED);
  writeFileSync(record, '{"format":2}');
  await expect(claimFolder(home, '45.0.0')).rejects.toMatchObject({ code: 'newer_format' });
  expect(readFileSync(record, 'utf8')).toBe('{"format":2}');
});

test.each([
  ['a record', (home: string) => claimFolder(home, '41.1.0'), temporaryFolder],
  ['no record', () => undefined, () => folderWithQuotaFormat(11)],
])('a backup with %s is restored only for an Electron that can open it', async (_, open, make) => {
  const [from, to] = [make(), temporaryFolder()];
  await open(from);
  const backup = path.join(temporaryFolder(), 'backup.zip');
  await writeBackup(from, backup);
  await expect(stageRestore(to, backup, async () => '33.2.1')).rejects.toMatchObject(REFUSED);
  expect(readdirSync(to)).toEqual([]);
  await stageRestore(to, backup, async () => '41.1.0');
  expect(isRestoreStaged(to)).toBe(true);
});
