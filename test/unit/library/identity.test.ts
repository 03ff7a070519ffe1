import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeBackup } from '../../../src/main/backup/backup';
import { finishRestore, stageRestore } from '../../../src/main/backup/restore';
import { Library } from '../../../src/main/library/library';
import { BundleConfig } from '../../../src/main/bundle-data/bundle-config';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import type { Bundle } from '../../../src/shared/bundle';
import { app, candidateOf, png, scene } from '../../support/bundles';
import { ROOT } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import {
  fileOf,
  folderOf,
  inspectWallpaper,
  lively,
  wallpaperEngine,
  zipOf,
} from '../../support/wallpapers';

const shade = (red: number) => png(8, 8, [red, 0, 0]);
const photo = (red: number, name = 'IMG_0001.png') => fileOf(name, shade(red));
const rain = (script: string, project = {}) =>
  wallpaperEngine({ title: 'Rain', ...project }, {}, script);
const slugOf = ({ manifest }: Bundle) => manifest.slug;

async function open(home = temporaryFolder()) {
  const library = await Library.open(home);
  return {
    library,
    install: async (file: string, replace = false) =>
      library.install(await inspectWallpaper(file), { replace }),
    unchanged: async (file: string) => library.findUnchanged(await inspectWallpaper(file)),
    bytesOf: (bundle: Bundle) => readFileSync(library.pathOf(bundle, 'package/IMG_0001.png') ?? ''),
  };
}

async function restored(backup: string) {
  const home = temporaryFolder();
  await stageRestore(home, backup);
  finishRestore(home);
  return home;
}

test('different photos with one name are all kept, even when they are installed at once', async () => {
  const { library, install, bytesOf } = await open();
  const installed = await Promise.all([1, 2, 3].map((red) => install(photo(red))));
  expect(installed.map(bytesOf)).toEqual([1, 2, 3].map(shade));
  expect(library.bundles.map(slugOf)).toEqual([
    'img-0001',
    expect.stringMatching(/^img-0001-[\da-f]{4}$/),
    expect.stringMatching(/^img-0001-[\da-f]{4}$/),
  ]);
  expect(readdirSync(path.join(library.folder, 'bundles'))).toHaveLength(3);
});

test('an import never takes the slug of a bundle, nor of a title that is spelt alike', async () => {
  const { library, install } = await open();
  for (const bundle of [scene('reef'), app('bay')])
    await library.install(await candidateOf(bundle), { replace: false });
  for (const [red, name] of ['Reef.png', 'Bay.png', 'Báy.png'].entries())
    await install(photo(red, name));
  expect(library.bundles).toHaveLength(5);
});

test('the second of three is updated from its own path, with a note, and rolls back', async () => {
  const { library, install, bytesOf } = await open();
  const files = [1, 2, 3].map((red) => photo(red));
  const slugs = [];
  for (const file of files) slugs.push(slugOf(await install(file)));
  writeFileSync(files[1], shade(9));
  const forecast = await library.previewInstall(await inspectWallpaper(files[1]), {
    replace: false,
  });
  expect(forecast.notes).toEqual([expect.stringContaining('same path')]);
  await install(files[1]);
  const shown = () => slugs.map((slug) => bytesOf(library.get(slug)));
  expect(shown()).toEqual([1, 9, 3].map(shade));

  // The same bytes again must not cost the earlier version.
  await install(files[1]);
  await library.rollBack(slugs[1]);
  expect(shown()).toEqual([1, 2, 3].map(shade));
});

test('bytes count before a path, so a photo that was copied over another replaces nothing', async () => {
  const { library, install, bytesOf } = await open();
  const file = photo(1);
  const [first, second] = [await install(file), await install(photo(2))];
  writeFileSync(file, shade(2));
  expect(slugOf(await install(file))).toBe(slugOf(second));
  expect(bytesOf(library.get(slugOf(first)))).toEqual(shade(1));
  expect((await install(photo(1, 'Garden.png'))).manifest).toMatchObject({
    slug: slugOf(first),
    name: 'Garden',
  });
});

test.each([
  [
    'the same Workshop id',
    rain('1', { workshopid: 7 }),
    rain('2', { workshopid: '7', title: 'B' }),
  ],
  [
    'the same title by a named author',
    lively({ Author: 'Ada' }),
    lively({ Author: 'Ada' }, {}, '2'),
  ],
  ['the same bytes', rain('1'), rain('1')],
])('%s updates a package, which keeps its access', async (_, first, second) => {
  const { library, install } = await open();
  const slug = slugOf(await install(folderOf(first)));
  await library.setAccess(slug, { internet: true });
  expect(await install(zipOf(second))).toMatchObject({ manifest: { slug }, internet: true });
});

test.each([
  ['another Workshop id', rain('1', { workshopid: 7 }), rain('1', { workshopid: 8 })],
  ['no id and no author', rain('1'), rain('2')],
  ['the id 0', rain('1', { workshopid: 0 }), rain('2', { workshopid: 0 })],
  ['another author', lively({ Author: 'Ada' }), lively({ Author: 'Bo' })],
])('the same title with %s is installed beside it, with no access', async (_, first, second) => {
  const { library, install } = await open();
  const slug = slugOf(await install(folderOf(first)));
  const before = await library.setAccess(slug, { internet: true });
  expect((await install(folderOf(second))).internet).toBe(false);
  expect(library.get(slug)).toEqual(before);
});

test("a Workshop item is known by its folder in Steam's library, whatever id it names", async () => {
  const { library, install } = await open();
  const shelf = path.join(temporaryFolder(), 'steamapps/workshop/content/431960');
  for (const id of ['7', '8'])
    await install(writeFiles(path.join(shelf, id), rain(id, { workshopid: 7 })));
  expect(library.bundles).toHaveLength(2);
});

test('access outlives an edit, but not another title at that path, nor --force', async () => {
  const { library, install } = await open();
  const folder = folderOf(rain('1'));
  const allow = () => library.setAccess('rain', { internet: true });
  await install(folder);
  await allow();
  expect((await install(writeFiles(folder, rain('22')))).internet).toBe(true);
  const offline = { manifest: { slug: 'rain' }, internet: false };
  expect(await install(writeFiles(folder, rain('3', { title: 'Snow' })))).toMatchObject(offline);
  await allow();
  expect(await install(folderOf(rain('4')), true)).toMatchObject(offline);
  await allow();
  expect(await library.rollBack('rain')).toMatchObject(offline);
});

test('a wallpaper that was removed comes back to its own slug, and so to its own data', async () => {
  const { library, install } = await open();
  const folders = ['1', '2'].map((script) => folderOf(rain(script)));
  const slugs = [slugOf(await install(folders[0])), slugOf(await install(folders[1]))];
  for (const slug of slugs) await library.remove(slug);
  expect([slugOf(await install(folders[1])), slugOf(await install(folders[0]))]).toEqual(
    slugs.toReversed(),
  );
});

test('what has not changed is recognised, whatever its times, and no other', async () => {
  const { install, unchanged } = await open();
  const [file, other] = [photo(1), photo(2)];
  for (const each of [file, other]) utimesSync(each, 1, 1);
  const installed = await install(file);
  expect([await unchanged(file), await unchanged(other)]).toEqual([installed, undefined]);
  utimesSync(file, 2, 2);
  expect(await unchanged(file)).toEqual(installed);
  writeFileSync(file, shade(3));
  expect(await unchanged(file)).toBeUndefined();
});

test('an origin outlives a backup and a lost index, and is in no manifest', async () => {
  const { library, install } = await open();
  const file = photo(2);
  await install(photo(1));
  const slug = slugOf(await install(file));
  library.close();
  const backup = path.join(temporaryFolder(), 'backup.zip');
  await writeBackup(library.home, backup);
  rmSync(path.join(library.folder, 'index.db'));

  writeFileSync(file, shade(3));
  for (const home of [library.home, await restored(backup)]) {
    const again = await open(home);
    expect(JSON.stringify(again.library.bundles)).not.toContain(path.basename(path.dirname(file)));
    expect(slugOf(await again.install(file))).toBe(slug);
  }
});

test('imports of format 2 keep their slugs, settings and access, and are known by their bytes', async () => {
  const home = await restored(path.join(ROOT, 'test/fixtures/format-2-imports.zip'));
  const { library, install, unchanged } = await open(home);
  expect(slugOf(await install(photo(2)))).not.toBe('img-0001');
  const again = await install(photo(1));
  expect(slugOf(again)).toBe('img-0001');
  expect(new BundleConfig(new StoredValues(home), again).stored()).toEqual({ fit: 'centre' });

  const project = '{"title":"Rain","type":"web","file":"index.html"}';
  const folder = folderOf({ 'project.json': project, 'index.html': 'First' });
  const kept = { manifest: { slug: 'rain' }, internet: true };
  expect(await unchanged(folder)).toMatchObject(kept);
  expect(await install(writeFiles(folder, { 'index.html': 'Second' }))).toMatchObject(kept);
  expect(library.bundles.flatMap((bundle) => library.changedFiles(bundle))).toEqual([]);
});

test('a chosen name outlasts a re-import, an update, a lost index, and a backup', async () => {
  const { library, install } = await open();
  const file = photo(1);
  const slug = slugOf(await install(file));
  const named = { manifest: { slug, name: 'Ночь at sea' } };
  expect(await library.rename(slug, ' Ночь at sea ')).toMatchObject(named);
  expect(await install(file)).toMatchObject(named);
  await library.setAccess(slug, { internet: true });
  writeFileSync(file, shade(2));
  expect(await install(file)).toMatchObject({ ...named, internet: true });
  expect(await library.rollBack(slug)).toMatchObject(named);

  const backup = path.join(temporaryFolder(), 'backup.zip');
  await writeBackup(library.home, backup);
  expect((await open(await restored(backup))).library.bundles).toMatchObject([named]);
  library.close();
  rmSync(path.join(library.folder, 'index.db'));
  expect((await open(library.home)).library.bundles).toMatchObject([named]);
});

test('a chosen name does not pass to another photo that gets the slug', async () => {
  const { library, install } = await open();
  const { slug, name } = (await install(photo(1))).manifest;
  await library.rename(slug, 'Sea');
  expect((await install(photo(2), true)).manifest).toMatchObject({ slug, name });
  await library.rename(slug, 'Sea');
  await library.remove(slug);
  expect((await install(photo(3))).manifest).toMatchObject({ slug, name });
});

test("a bad name is refused, and so is any name for an author's bundle", async () => {
  const { library, install } = await open();
  const slug = slugOf(await install(photo(1)));
  for (const name of ['', ' \u200b', 'a\nb', 'a\u202eb', 'x'.repeat(101)])
    await expect(library.rename(slug, name)).rejects.toMatchObject({ code: 'invalid_name' });
  await library.install(await candidateOf(scene('dots')), { replace: false });
  await expect(library.rename('dots', 'Mine')).rejects.toMatchObject({ code: 'not_an_import' });
});
