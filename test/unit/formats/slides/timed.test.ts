import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findInstallable } from '../../../../src/main/formats/find-parts';
import { Library } from '../../../../src/main/library/library';
import { timedSlides } from '../../../../src/main/wallpaper/slides/timed-slides';
import { importedOf } from '../../../../src/shared/imported';
import { png, type Files } from '../../../support/bundles';
import { writeFiles } from '../../../support/folder';
import { temporaryFolder } from '../../../support/scratch';
import { folderOf, inspectWallpaper } from '../../../support/wallpapers';

const PICTURES = { day: png(8, 8, [250, 250, 0]), night: png(8, 8, [0, 0, 90]) };
const OTHER = png(8, 8, [9, 9, 9]);
const AT = '/usr/share/backgrounds/our-valley';

const still = (name: string, hours: number) =>
  `<static><duration>${hours * 3600}.0</duration><file>${AT}/${name}.png</file></static>`;
const blend = (from: string, to: string, seconds: number) =>
  `<transition type="overlay"><duration>${seconds}</duration><from>${AT}/${from}.png</from><to>${AT}/${to}.png</to></transition>`;
const TIMED = `<background><!-- From seven -- sharp. -->
  <starttime><year>2011</year><month>01</month><day>24</day><hour>07</hour><minute>00</minute><second>00</second></starttime>
  ${still('day', 10)}${blend('day', 'night', 7200)}${still('night', 11.5)}${blend('night', 'day', 1800)}
</background>`;
const VALLEY = { 'valley-timed.xml': TIMED, 'day.png': PICTURES.day, 'night.png': PICTURES.night };

/** Installs it, and gives a way to ask what it shows: each picture by its pixels, and its opacity. */
async function install(given: string) {
  const library = await Library.open(temporaryFolder());
  const scene = await library.install(await inspectWallpaper(given), { replace: false });
  const nameOf = (file: string) => {
    const bytes = readFileSync(library.pathOf(scene, file));
    return Object.keys(PICTURES).find((name) => bytes.equals(PICTURES[name]));
  };
  const at = (time: string, isDark = false) =>
    timedSlides(importedOf(scene.manifest).schedule, new Date(time), isDark)
      .slides.map(({ file, opacity }) => `${nameOf(file)} ${opacity}`)
      .join(', ');
  return { library, manifest: scene.manifest, at };
}

afterEach(() => void vi.unstubAllEnvs());

describe("GNOME's XML", () => {
  const xmlIn = (files: Files, name = 'valley-timed.xml') => path.join(folderOf(files), name);

  test('follows the clock on the wall, in summer time too, and blends', async () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    const { manifest, at } = await install(xmlIn(VALLEY));
    expect(manifest.slug).toBe('valley');
    for (const day of ['2030-01-15', '2030-07-15', '2005-07-15']) {
      expect(['07:00', '16:59', '17:30', '19:00', '03:00'].map((t) => at(`${day}T${t}`))).toEqual([
        'day 1',
        'day 1',
        'day 1, night 0.25',
        'night 1',
        'night 1',
      ]);
    }
  });

  test('in a list follows dark mode, with each wallpaper a part of its own', async () => {
    const list = `<?xml version="1.0"?><!DOCTYPE wallpapers SYSTEM "gnome-wp-list.dtd"><wallpapers>
      <wallpaper><name xml:lang="de">Tal</name><name>Valley</name>
        <filename>${AT}/valley-timed.xml</filename><filename-dark>${AT}/night.png</filename-dark></wallpaper>
      <wallpaper deleted="true"><filename>${AT}/gone.png</filename></wallpaper>
      <wallpaper><_name>Plain</_name><filename>${AT}/day.png</filename></wallpaper></wallpapers>`;
    const file = xmlIn({ 'lists/ours.xml': list }, 'lists/ours.xml');
    writeFiles(path.join(file, '../../backgrounds/our-valley'), VALLEY);
    const [, plain, ...rest] = await findInstallable(file);
    expect(rest).toEqual([]);
    expect((await plain.inspect()).manifest).toMatchObject({ imported: { kind: 'picture' } });
    const { manifest, at } = await install(file);
    expect(manifest.name).toBe('Valley');
    expect([at('2030-01-15T12:00'), at('2030-01-15T12:00', true)]).toEqual(['day 1', 'night 1']);
  });

  test('is found in its own folder, and not among a folder of photos', async () => {
    const kindOf = async (files: Files) =>
      importedOf((await inspectWallpaper(folderOf(files))).manifest).kind;
    expect(await kindOf({ ...VALLEY, 'preview.png': OTHER })).toBe('timed');
    const photos = Object.fromEntries([1, 2, 3].map((n) => [`trip/${n}.png`, OTHER]));
    expect(await kindOf({ ...VALLEY, ...photos })).toBe('slideshow');
  });

  test('with new times is an update', async () => {
    const file = xmlIn(VALLEY);
    const { library } = await install(file);
    writeFiles(path.dirname(file), { 'valley-timed.xml': TIMED.replace('>07<', '>6<') });
    expect(await library.findUnchanged(await inspectWallpaper(file))).toBeUndefined();
  });

  test.each([
    [TIMED.replaceAll('night.png', 'dusk.png'), /names ".*dusk\.png", which is not there/],
    [TIMED.replace('>7200<', '>soon<'), /<transition> with no <duration>/],
    [TIMED.slice(0, -5), /is not valid XML/],
    ['<background></background>', /names no picture/],
    ['<recipe/>', /no wallpaper of GNOME/],
  ])('is refused with the reason: %#', async (xml, reason) => {
    const file = xmlIn({ ...VALLEY, 'valley-timed.xml': xml });
    await expect(inspectWallpaper(file)).rejects.toThrow(reason);
  });
});

describe("KDE's packages", () => {
  const dunes = {
    'metadata.json': '{ "KPlugin": { "Name": "Dunes", "Authors": [{ "Name": "Us" }] } }',
    'contents/screenshot.png': OTHER,
    'contents/images/3000x6000.png': OTHER,
    'contents/images/1280x720.png': OTHER,
    'contents/images/2560x1600.png': PICTURES.day,
    'contents/images_dark/2560x1600.png': PICTURES.night,
  };

  test('follow dark mode, with their largest wide picture', async () => {
    const folder = folderOf(dunes);
    symlinkSync('2560x1600.png', path.join(folder, 'contents/images/2560x1440.png'));
    const { manifest, at } = await install(folder);
    expect(manifest).toMatchObject({ name: 'Dunes', author: 'Us' });
    expect([at('2030-01-15T12:00'), at('2030-01-15T12:00', true)]).toEqual(['day 1', 'night 1']);
  });

  test('are each a part of a folder of them', async () => {
    const top = temporaryFolder();
    writeFiles(path.join(top, 'a'), dunes);
    writeFiles(path.join(top, 'b'), {
      'metadata.desktop': '[Desktop Entry]\r\nName[de]=Alt\r\nName=Old\r\n',
      'contents/images/800x600.png': OTHER,
    });
    const found = await Promise.all((await findInstallable(top)).map((part) => part.inspect()));
    expect(found.map(({ manifest }) => [manifest.name, importedOf(manifest).kind])).toEqual([
      ['Dunes', 'timed'],
      ['Old', 'picture'],
    ]);
  });
});
