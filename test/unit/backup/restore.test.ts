import { existsSync, readdirSync, readFileSync, renameSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeBackup } from '../../../src/main/backup/backup';
import { finishRestore, stageRestore } from '../../../src/main/backup/restore';
import { ContainerSettings } from '../../../src/main/containers/settings';
import { Library } from '../../../src/main/library/library';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { assertContainerApp } from '../../../src/shared/container';
import { ROOT } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { filesInZip } from '../../support/unzip';

const fixture = (name: string) => path.join(ROOT, 'test/fixtures', name);

/** A restore whose renames fail whenever `fails` says so, counting from 1. */
async function restoreFailing(fails: (count: number) => boolean) {
  const home = writeFiles(temporaryFolder(), { 'data/mine': '', 'preferences.json': '{}' });
  await stageRestore(home, fixture('format-1.zip'));
  let count = 0;
  const rename: typeof renameSync = (from, to) => {
    if (fails((count += 1))) throw new Error('In use');
    renameSync(from, to);
  };
  return { home, finish: () => finishRestore(home, rename) };
}

test('a restore that fails half way puts everything back', async () => {
  const { home, finish } = await restoreFailing((count) => count === 4);
  expect(finish).toThrow(`Your data is back in ${home}`);
  expect(readdirSync(home, { recursive: true }).sort()).toEqual([
    'data',
    path.join('data', 'mine'),
    'preferences.json',
  ]);
});

test('one that cannot be undone says where the data is', async () => {
  const { home, finish } = await restoreFailing((count) => count >= 2);
  expect(finish).toThrow(/part of it is now in .*before-restore-/);
  const earlier = readdirSync(home).find((name) => name.startsWith('before-restore-')) ?? '';
  expect(readdirSync(path.join(home, earlier, 'data'))).toEqual(['mine']);
});

test('a backup has what an open database has not yet written to its main file', async () => {
  const [from, to] = [temporaryFolder(), temporaryFolder()];
  new StoredValues(from).set('a.app', 'key', 'kept');
  await writeBackup(from, path.join(to, 'backup.zip'));
  await stageRestore(to, path.join(to, 'backup.zip'));
  finishRestore(to);
  expect(new StoredValues(to).get('a.app', 'key')).toBe('kept');
});

test("a backup has an app's partition without its caches, and its blobs keep their exact times", async () => {
  const blob = 'Partitions/app-a.app/IndexedDB/a.indexeddb.blob/1/00/2';
  const cache = 'Partitions/app-a.app/GPUCache/index';
  const [from, to] = [
    writeFiles(temporaryFolder(), { [blob]: 'Kept', [cache]: '' }),
    temporaryFolder(),
  ];
  utimesSync(path.join(from, blob), 0, 1_700_000_000.125);
  await writeBackup(from, path.join(to, 'backup.zip'));
  await stageRestore(to, path.join(to, 'backup.zip'));
  finishRestore(to);
  expect(statSync(path.join(to, blob)).mtimeMs).toBeCloseTo(1_700_000_000_125, 2);
  expect(existsSync(path.join(to, cache))).toBe(false);
});

// Commit 9516cb6 wrote both, one straight after the other.
test('a backup of format 2 restores the folder that it was made from', async () => {
  const [original, home] = [temporaryFolder(), temporaryFolder()];
  const files = await filesInZip(fixture('format-2-folder.zip'));
  writeFiles(original, files);
  await stageRestore(home, fixture('format-2.zip'), async () => '33.2.1');
  finishRestore(home);
  const library = await Library.open(home);
  expect(library.bundles).toHaveLength(5);
  expect(library.bundles).toEqual((await Library.open(original)).bundles);
  expect(library.bundles.flatMap((bundle) => library.changedFiles(bundle))).toEqual([]);
  expect(new StoredValues(home).get('diary.app', 'a')).toBe('stored');
  for (const name of Object.keys(files).filter((each) =>
    /\.blob\/|leveldb.*log$|^preferences/.test(each),
  ))
    expect(readFileSync(path.join(home, name))).toEqual(files[name]);
});

test('a container app of format 1 keeps its image, its port and its folder', async () => {
  const home = temporaryFolder();
  await stageRestore(home, fixture('format-1-containers.zip'));
  finishRestore(home);
  const library = await Library.open(home);
  const app = assertContainerApp(library.get('crm'));
  const settings = new ContainerSettings(home);

  expect(app).toMatchObject({
    host: 'crm.container',
    manifest: { container: { tag: 'localhost/oddshell-app:crm-2' } },
  });
  expect([await settings.portOf(app.host), settings.foldersOf(app)]).toMatchObject([
    23456,
    [{ host: '/srv/crm', isAllowed: true }],
  ]);
  expect(settings.linksOf(app)).toEqual([]);
  expect(assertContainerApp(await library.rollBack('crm')).manifest.version).toBe('1.0.0');
});
