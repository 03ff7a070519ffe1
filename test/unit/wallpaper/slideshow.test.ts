import { mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BundleConfig } from '../../../src/main/bundle-data/bundle-config';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { findCheckable } from '../../../src/main/formats/find-parts';
import { Library } from '../../../src/main/library/library';
import { placesAfter } from '../../../src/main/wallpaper/slides/slide-order';
import { Slides } from '../../../src/main/wallpaper/slides/slides';
import { png, type Files } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { folderOf, inspectWallpaper, lively, media } from '../../support/wallpapers';

const lacksGpu = () => Promise.resolve(false);

const PHOTO = png(8, 8, [200, 0, 0]);
const photos = (...names: string[]) => Object.fromEntries(names.map((name) => [name, PHOTO]));
const album = (files: Files) => writeFiles(path.join(temporaryFolder(), 'Album'), files);

async function showing(files: Files, settings = {}) {
  const folder = album(files);
  const library = await Library.open(temporaryFolder());
  const values = new StoredValues(library.home);
  const scene = await library.install(await inspectWallpaper(folder), { replace: false });
  new BundleConfig(values, scene).update(settings);
  const show = {
    folder,
    library,
    scene,
    slides: new Slides(library, values, () => false, lacksGpu),
    restart: () => (show.slides = new Slides(library, values, () => false, lacksGpu)),
    async ask(over?: string, isResting = false) {
      const { slides, dueInMs } = await show.slides.answer(scene, { over, isResting });
      const name = path.relative(folder, await show.slides.pathOf(scene, slides[0].file));
      return { ...slides[0], dueInMs, name: name.replaceAll(path.sep, '/') };
    },
    now: async () => (await show.ask()).name,
    next: async () => (await show.ask((await show.ask()).file)).name,
    async take(count: number) {
      const names = [await show.now()];
      while (names.length < count) names.push(await show.next());
      return names;
    },
  };
  return show;
}

afterEach(() => void vi.useRealTimers());

describe('the order', () => {
  test('is that of a file manager, through subfolders and round again', async () => {
    const names = ['a/2.png', 'a/10.png', 'a/deep/Ünï #1%.PNG', 'b.png', 'C.png', 'd/1.png'];
    const hidden = photos('.trash/1.png', '._b.png', 'd/@eaDir/1.png');
    const show = await showing({ ...photos(...names), ...hidden, 'notes.txt': 'Hi' });
    expect(await show.take(7)).toEqual([...names, names[0]]);
  });

  test('when shuffled has each file once a round, and none twice running', async () => {
    const names = Array.from({ length: 12 }, (_, n) => `${n % 3}/${n}.png`);
    const shown = await (await showing(photos(...names), { shuffle: true })).take(36);
    const rounds = [0, 12, 24].map((start) => shown.slice(start, start + 12));
    for (const round of rounds) expect(round.toSorted()).toEqual(names.toSorted());
    expect(new Set(rounds.map(String)).size).toBe(3);
    expect(shown.filter((name, at) => name === shown[at - 1])).toEqual([]);
  });

  test('when shuffled reaches every file of a large folder', async () => {
    const names = Array.from({ length: 1200 }, (_, n) => `${n}.jpg`);
    const folder = album(Object.fromEntries(names.map((name) => [name, ''])));
    const first = { name: '0.jpg', round: { seed: 'one', opener: '0.jpg' } };
    const seen = [first.name];
    for await (const { name, round } of placesAfter(folder, first, true)) {
      if (round !== first.round) break;
      seen.push(name);
    }
    expect(seen.toSorted()).toEqual(names.toSorted());
  });

  test('moves on by one when two displays end the same slide', async () => {
    const show = await showing(photos('1.png', '2.png', '3.png'));
    const { file } = await show.ask();
    const answers = await Promise.all([show.ask(file), show.ask(file)]);
    expect(answers.map(({ name }) => name)).toEqual(['2.png', '2.png']);
  });
});

describe('time', () => {
  test('brings the next picture, across a restart, unless it is resting', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const show = await showing(photos('1.png', '2.png', '3.png'), { interval: '60' });
    await show.next();
    vi.advanceTimersByTime(45_000);
    show.restart();
    expect(await show.ask()).toMatchObject({ name: '2.png', dueInMs: 15_000 });
    vi.advanceTimersByTime(600_000);
    expect((await show.ask(undefined, true)).name).toBe('2.png');
    expect(await show.ask()).toMatchObject({ name: '3.png', dueInMs: 60_000 });
  });

  test.each([
    ['once', { playsOnce: true, dueInMs: undefined }],
    ['interval', { playsOnce: false, dueInMs: expect.any(Number) }],
  ])('for a video follows the setting "%s"', async (videos, expected) => {
    const show = await showing({ 'misnamed.jpg': media('loop.webm') }, { videos });
    expect(await show.ask()).toMatchObject({ kind: 'video', ...expected });
  });
});

describe('the folder', () => {
  test('may gain and lose files, the one that is showing too', async () => {
    const show = await showing(photos('1.png', '2.png', '4.png'));
    await show.now();
    writeFiles(show.folder, photos('3/new.png'));
    for (const name of ['1.png', '2.png']) rmSync(path.join(show.folder, name));
    expect(await show.take(3)).toEqual(['3/new.png', '4.png', '3/new.png']);
  });

  test('may hold bad files, which are skipped until they are whole', async () => {
    const bad = { '0.jpg': '', '2.png': PHOTO.subarray(0, 50), '3.mp4': 'Not found' };
    const show = await showing({ ...photos('1.png', '4.png'), ...bad });
    expect(await show.take(3)).toEqual(['1.png', '4.png', '1.png']);
    writeFiles(show.folder, photos('2.png'));
    expect(await show.next()).toBe('2.png');
  });

  test('may hold more bad files in a row than one search takes', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const bad = Array.from({ length: 1001 }, (_, n) => [`b/${n}.jpg`, '']);
    const show = await showing({ ...photos('a.png', 'c.png'), ...Object.fromEntries(bad) });
    const { file } = await show.ask();
    await expect(show.ask(file)).rejects.toThrow('"b/0.jpg"');
    expect((await show.ask(file)).name).toBe('c.png');
  });

  test('is explained while its disk is unplugged, and goes on afterwards', async () => {
    const show = await showing(photos('1.png', '2.png'));
    await show.next();
    renameSync(show.folder, `${show.folder}.away`);
    await expect(show.now()).rejects.toThrow(/Album" is not there\. Plug in its disk/);
    mkdirSync(show.folder);
    await expect(show.now()).rejects.toThrow(/Nothing in .* plug in the disk/);
    rmSync(show.folder, { recursive: true });
    renameSync(`${show.folder}.away`, show.folder);
    expect(await show.now()).toBe('2.png');
  });

  test('gives nothing through a link, even one that takes the place of a slide', async () => {
    const outside = folderOf(photos('1.png'));
    const show = await showing(photos('in/1.png', 'z.png'));
    symlinkSync(outside, path.join(show.folder, 'out'));
    symlinkSync(path.join(outside, '1.png'), path.join(show.folder, 'link.png'));
    symlinkSync(show.folder, path.join(show.folder, 'loop'));
    expect(await show.take(3)).toEqual(['in/1.png', 'z.png', 'in/1.png']);
    expect((await inspectWallpaper(show.folder)).warnings[0]).toMatch(/not followed/);

    const { file } = await show.ask();
    rmSync(path.join(show.folder, 'in'), { recursive: true });
    symlinkSync(outside, path.join(show.folder, 'in'));
    for (const asked of [file, 'slides/z.png'])
      await expect(show.slides.pathOf(show.scene, asked)).rejects.toThrow('no such file');
    expect(await show.now()).toBe('z.png');
  });

  test('is never copied or touched, and a backup says that it holds only its path', async () => {
    const show = await showing(photos('1.png', 'sub/2.png'));
    const { home } = show.library;
    await show.next();
    expect(readdirSync(show.library.folderOf(show.scene))).toEqual(['imported.json']);
    expect(JSON.stringify(show.scene)).not.toContain(show.folder);

    const backup = path.join(temporaryFolder(), 'backup.zip');
    expect((await oddshell(home, ['backup', backup])).stdout).toContain(
      `not its pictures. Back up "${show.folder}" yourself.`,
    );
    await show.library.remove('album', { purge: true });
    const left = readdirSync(show.folder, { recursive: true, encoding: 'utf8' });
    expect(left.toSorted()).toEqual(['1.png', 'sub', path.join('sub', '2.png')]);

    const other = temporaryFolder();
    await oddshell(other, ['restore', backup, '--yes']);
    const { lines } = await oddshell(other, ['info', 'album', '--json']);
    expect(lines[0].slideshowFolder).toBe(show.folder);
  });

  test('is the same slideshow only at the same path', async () => {
    const { library, folder } = await showing(photos('1.png'));
    for (const each of [folder, album(photos('1.png'))])
      await library.install(await inspectWallpaper(each), { replace: false });
    expect(library.bundles.map(({ manifest }) => manifest.slug)).toEqual([
      'album',
      expect.stringMatching(/^album-\w{4}$/),
    ]);
  });
});

describe('what is no slideshow', () => {
  const check = async (files: Files) => (await findCheckable(album(files)))[0].inspect();

  test('a package stays a package, and an author is told of a missing manifest', async () => {
    const { manifest } = await check({ ...lively(), ...photos('1.png') });
    expect(manifest).toMatchObject({ imported: { kind: 'web' } });
    await expect(check({ 'scene.js': '', ...photos('preview.png') })).rejects.toMatchObject({
      code: 'missing_manifest',
    });
  });

  test('a folder with only bad files is refused with the reason', async () => {
    await expect(check({ '1.png': PHOTO.subarray(0, 50) })).rejects.toThrow(
      /Nothing in "Album" can be shown\. "1\.png" is cut short/,
    );
  });
});
