import { readFileSync, rmSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { heldInMemory } from '../../../../src/main/formats/candidate';
import { checkVideo } from '../../../../src/main/formats/imported/video';
import { slugOf } from '../../../../src/main/formats/imported/slug';
import { filesInZip } from '../../../../src/main/formats/imported/zipped-files';
import { Library } from '../../../../src/main/library/library';
import { settingFieldsOf } from '../../../../src/shared/bundle-settings';
import { runsJavaScript, type SceneManifest } from '../../../../src/shared/manifest';
import { candidateOf, png, scene } from '../../../support/bundles';
import { temporaryFolder } from '../../../support/scratch';
import { fileOf, inspectWallpaper, media } from '../../../support/wallpapers';
import { zip } from '../../../support/zip';

const PICTURE = png(64, 36, [255, 0, 0]);
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 36"></svg>';
const ONCE = { replace: false };

test.each([
  ['Sunset.PNG', PICTURE, 'picture'],
  ['Sunset.gif', media('loop.gif'), 'picture'],
  ['Sunset.jpg', media('still.jpg'), 'picture'],
  ['Sunset.webp', media('still.webp'), 'picture'],
  ['Sunset.avif', media('still.avif'), 'picture'],
  ['Sunset.mp4', media('loop.mp4'), 'video'],
  ['Sunset.webm', media('loop.webm'), 'video'],
])('%s becomes a scene that runs no code', async (name, bytes, kind) => {
  const { manifest, warnings } = await inspectWallpaper(fileOf(name, bytes));
  expect(manifest).toMatchObject({ type: 'scene', slug: 'sunset', imported: { kind } });
  expect([runsJavaScript(manifest), warnings]).toEqual([false, []]);
});

/** Its directory lies beyond what is read to tell a file's type, as in most real ones. */
function tiffWithLateDirectory() {
  const tiff = media('sideways.tiff');
  const gap = Buffer.alloc(100_000);
  const moved = Buffer.concat([tiff, gap, tiff.subarray(tiff.readUInt32LE(4))]);
  moved.writeUInt32LE(tiff.length + gap.length, 4);
  return moved;
}

test.each([
  ['PNG', PICTURE],
  ['APNG', media('loop.apng')],
  ['SVG', SVG],
  ['AVIF', media('still.avif')],
  ['HEIC', media('sideways.heic')],
  ['JPEG XL', media('still.jxl')],
  ['TIFF', tiffWithLateDirectory()],
])('the record of a %s gives its size, the way up that it is shown', async (format, bytes) => {
  const { manifest } = await inspectWallpaper(fileOf('download', bytes));
  expect(manifest).toMatchObject({ imported: { format, width: 64, height: 36 } });
});

test("a video's record gives its codec and its length", async () => {
  const { manifest } = await inspectWallpaper(fileOf('a.mp4', media('loop.mp4')));
  expect(manifest).toMatchObject({
    imported: { format: 'MP4 (H.264)', width: 64, height: 36, durationS: 1 },
  });
});

test('each has the settings that can change it, though an earlier version installed it', async () => {
  const keysOf = async (name: string, record = {}) => {
    const manifest = (await inspectWallpaper(fileOf(name, media(name)))).manifest as SceneManifest;
    Object.assign(manifest.imported ?? {}, record);
    return settingFieldsOf(manifest).map(({ key }) => key);
  };
  const look = ['fit', 'cropX', 'cropY', 'blurredFill', 'brightness', 'sharpPixels'];
  expect(await keysOf('still.jpg')).toEqual(look);
  expect(await keysOf('loop.gif')).toEqual([...look, 'speed']);
  expect(await keysOf('loop.mp4')).toEqual([...look, 'speed']);
  const earlier = { format: undefined, durationS: undefined };
  expect(await keysOf('loop.mp4', earlier)).toEqual([...look, 'speed', 'resume']);
});

test.each([
  ['cut.mp4', media('loop.mp4').subarray(0, 300), /cut short/],
  ['words.webm', 'Not a video at all, whatever its name', /is a text file/],
  ['empty.mp4', '', /is empty/],
  ['words.png', 'Not a picture', /is a text file/],
  ['bare.svg', '<svg width="1" height="1"></svg>', /Add xmlns/],
  ['cut.svg', SVG.slice(0, -3), /damaged SVG/],
  ['cut.tiff', media('sideways.tiff').subarray(0, 100), /damaged TIFF/],
])('%s is refused with the reason', async (name, bytes, message) => {
  await expect(inspectWallpaper(fileOf(name, bytes))).rejects.toMatchObject({
    code: 'unsupported_media',
    message: expect.stringMatching(message),
  });
});

/** Two by two pixels, with the wrong file size in its header that some programs write. */
function bmp() {
  const bytes = Buffer.alloc(70);
  bytes.write('BM');
  for (const [at, value] of [
    [2, 999],
    [10, 54],
    [14, 40],
    [18, 2],
    [22, 2],
    [28, 24],
  ])
    bytes.writeUInt32LE(value, at);
  return bytes;
}

/** A camera's JPEG holds a whole thumbnail ahead of the picture. */
function jpegWithThumbnail() {
  const jpeg = media('still.jpg');
  const header = Buffer.of(0xff, 0xe2, 0, 0);
  header.writeUInt16BE(jpeg.length + 2, 2);
  return Buffer.concat([jpeg.subarray(0, 2), header, jpeg, jpeg.subarray(2)]);
}

test.each([
  ['a.png', PICTURE],
  ['a.jpg', jpegWithThumbnail()],
  ['a.bmp', bmp()],
  ...[
    'loop.gif',
    'still.webp',
    'still.avif',
    'sideways.heic',
    'loop.apng',
    'loop.mp4',
    'loop.webm',
  ].map((name): [string, Buffer] => [name, media(name)]),
])('%s is refused if it is cut short, but not for bytes after its end', async (name, bytes) => {
  for (const length of [60, bytes.length * 0.9, bytes.length - 3]) {
    await expect(inspectWallpaper(fileOf(name, bytes.subarray(0, length)))).rejects.toMatchObject({
      code: 'unsupported_media',
    });
  }
  await inspectWallpaper(fileOf(name, Buffer.concat([bytes, Buffer.from('More, from a phone')])));
});

test('a zipped video is inflated once to be checked, though its index is at its end', async () => {
  const video = media('loop.mp4');
  const moovAt = video.indexOf('moov') - 4;
  const moov = Buffer.from(video.subarray(moovAt, moovAt + video.readUInt32BE(moovAt)));
  video.write('free', moovAt + 4);
  const filler = Buffer.alloc(30 * 2 ** 20);
  filler.writeUInt32BE(filler.length);
  filler.write('free', 4);
  const archive = zip([
    { name: 'a.mp4', data: Buffer.concat([video, filler, moov]), stored: true },
  ]);
  const [file] = (await filesInZip(fileOf('a.zip', archive))) ?? [];
  const read = vi.fn(file.read);
  await checkVideo({ ...file, read });
  expect(read).toHaveBeenCalledOnce();
});

test('a video over the limit is refused unread', async () => {
  const file = fileOf('long.mp4', media('loop.mp4'));
  truncateSync(file, 4 * 2 ** 30 + 1);
  await expect(inspectWallpaper(file)).rejects.toMatchObject({ code: 'too_large' });
});

test('a slug comes from a title in any script', () => {
  const titles = ['Café  del Mar!', "Conway's Life -- [v2]", 'Дождь', '한글시계', 'my_clip.final'];
  expect(titles.map(slugOf)).toEqual([
    'cafe-del-mar',
    'conways-life-v2',
    'dozhd',
    'hangeulsigye',
    'my-clip-final',
  ]);
  const alike = ['雨', '鱼', '🌧', '🐟', `${'long '.repeat(20)}a`, `${'long '.repeat(20)}b`].map(
    slugOf,
  );
  expect(new Set(alike).size).toBe(alike.length);
  for (const slug of alike) expect(slug).toMatch(/^[a-z][a-z0-9-]{3,60}$/);
  expect(slugOf('Cafe\u0301')).toBe(slugOf('Café'));
});

test('a video is streamed in, verified, and found again when the index is lost', async () => {
  const home = temporaryFolder();
  let library = await Library.open(home);
  const candidate = await inspectWallpaper(fileOf('Waves.mp4', media('loop.mp4')));
  expect(candidate.files.find('package/Waves.mp4')).toBeUndefined();
  const { manifest, sizeBytes } = await library.install(candidate, ONCE);
  library.close();
  rmSync(path.join(home, 'library/index.db'));

  library = await Library.open(home);
  const video = library.get('waves');
  expect(video).toMatchObject({ manifest, sizeBytes });
  const file = library.pathOf(video, 'package/Waves.mp4') ?? '';
  expect([readFileSync(file), library.changedFiles(video)]).toEqual([media('loop.mp4'), []]);
  writeFileSync(file, 'Changed');
  expect(library.changedFiles(video)).toEqual(['package/Waves.mp4']);
});

test('a file that changes after its check is not installed, unless it was held', async () => {
  const library = await Library.open(temporaryFolder());
  const file = fileOf('Waves.mp4', media('loop.mp4'));
  const candidate = await inspectWallpaper(file);
  const held = await heldInMemory(candidate);
  utimesSync(file, 1, 1);
  await expect(library.install(candidate, ONCE)).rejects.toMatchObject({ code: 'unreadable_file' });
  expect(library.bundles).toEqual([]);
  rmSync(file);
  expect(library.changedFiles(await library.install(held, ONCE))).toEqual([]);
});

test('a .wp cannot claim to be an import', async () => {
  const { manifest } = await candidateOf(scene('sly', '', { imported: { kind: 'picture' } }));
  expect(runsJavaScript(manifest)).toBe(true);
});
