import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeBackup } from '../../../src/main/backup/backup';
import { Library } from '../../../src/main/library/library';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { Database } from '../../../src/main/storage/database';
import { app, candidateOf, scene, writeBundle } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { canMakeDisk, withFullDisk } from '../../support/small-disk';

const SETTINGS = [{ key: 'size', type: 'number', label: 'Size', default: 1 }];
const STORED = 'x'.repeat(3_000_000);

/** As a desktop leaves it when it quits: values.db is in WAL mode, and has no side files. */
async function usedHome() {
  const home = temporaryFolder();
  const library = await Library.open(home);
  const big = app('big', '', {}, { 'photo.jpg': randomBytes(2_000_000) });
  for (const bundle of [app('small'), big, scene('dusk', '', { settings: SETTINGS })])
    await library.install(await candidateOf(bundle), { replace: false });
  library.close();
  const open = temporaryFolder();
  const values = new StoredValues(open);
  for (const host of ['small.app', 'big.app']) values.set(host, 'key', STORED);
  const file = path.join(open, 'data', 'values.db');
  new Database(file, ['']).exec('PRAGMA wal_checkpoint(TRUNCATE)');
  return writeFiles(home, { 'data/values.db': readFileSync(file) });
}

const fullAt = (disk: string) => ({
  code: 'write_failed',
  message: expect.stringContaining(`The disk at ${disk} is full`),
});

describe.runIf(canMakeDisk).concurrent('on a full disk', () => {
  test('a backup to another disk is whole', async () => {
    const [home, other] = [await usedHome(), temporaryFolder()];
    const file = path.join(temporaryFolder(), 'backup.zip');
    expect(await withFullDisk(home, home, ['backup', file])).toMatchObject([{ ok: true }]);
    await oddshell(other, ['restore', file, '--yes']);
    expect((await oddshell(other, ['verify', '--json'])).lines).toMatchObject(
      Array(3).fill({ ok: true }),
    );
    expect(new StoredValues(other).get('big.app', 'key')).toBe(STORED);
  });

  test('remove works, with or without --purge, and again when the disk has filled again', async () => {
    const home = await usedHome();
    expect(await withFullDisk(home, home, ['remove', 'small'])).toMatchObject([{ ok: true }]);
    expect(await withFullDisk(home, home, ['remove', 'dusk', 'big', '--purge'])).toMatchObject([
      { ok: true },
      { ok: true },
    ]);
    const values = new StoredValues(home);
    expect([values.keys('small.app'), values.keys('big.app')]).toEqual([['key'], []]);
    expect(readdirSync(path.join(home, 'library', 'bundles'))).toEqual([]);
  });

  test('remove works for a bundle with so many files that the journal is large', async () => {
    const home = temporaryFolder();
    const library = await Library.open(home);
    const files = Array.from({ length: 1000 }, (_, at) => [`${'n'.repeat(200)}${at}`, String(at)]);
    const many = await candidateOf(app('many', '', {}, Object.fromEntries(files)));
    for (const replace of [false, true]) await library.install(many, { replace });
    library.close();
    expect(await withFullDisk(home, home, ['remove', 'many'])).toMatchObject([{ ok: true }]);
  });

  test.each([
    ['settings', () => ['dusk', 'size=2'], 0],
    ['disable', () => ['dusk'], 0],
    ['playlist', () => ['set', 'Mine', 'dusk'], 0],
    ['install', () => [writeBundle(app('new', '', {}, { a: randomBytes(500_000) }))], 200_000],
  ])('%s names the disk', async (verb, args, freeBytes) => {
    const home = writeFiles(await usedHome(), { 'preferences.json': '{"format":2}' });
    expect(await withFullDisk(home, home, [verb, ...args()], freeBytes)).toMatchObject([
      fullAt(home),
    ]);
  });

  test('restore names the disk, not the backup, and leaves nothing', async () => {
    const home = await usedHome();
    const [before, file] = [readdirSync(home), path.join(temporaryFolder(), 'backup.zip')];
    await writeBackup(home, file);
    expect(await withFullDisk(home, home, ['restore', file, '--yes'], 500_000)).toMatchObject([
      fullAt(home),
    ]);
    expect(readdirSync(home)).toEqual(before);
  });

  test.each([0, 7_000_000])(
    'a backup onto it with %i bytes free names that disk, and keeps the earlier backup',
    async (freeBytes) => {
      const disk = writeFiles(temporaryFolder(), { 'backup.zip': 'Earlier' });
      const file = path.join(disk, 'backup.zip');
      expect(await withFullDisk(disk, await usedHome(), ['backup', file], freeBytes)).toMatchObject(
        [fullAt(disk)],
      );
      expect([readdirSync(disk), readFileSync(file, 'utf8')]).toEqual([['backup.zip'], 'Earlier']);
    },
  );
});
