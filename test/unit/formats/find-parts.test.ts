import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { contentTypeOf } from '../../../src/shared/file-content';
import { png, scene, writeBundle } from '../../support/bundles';
import { fileOf, folderOf, inspectWallpaper, lively, media, zipOf } from '../../support/wallpapers';

const PICTURE = png(64, 36, [255, 0, 0]);
const signed = (signature: string) =>
  Buffer.concat([Buffer.from(signature, 'latin1'), Buffer.alloc(600)]);

test.each([
  ['download', PICTURE, 'package/download.png', 'picture'],
  ['Sunset.mp4', PICTURE, 'package/Sunset.png', 'picture'],
  ['Sunset.wp', media('still.jpg'), 'package/Sunset.jpg', 'picture'],
  ['Waves.gif', media('loop.mp4'), 'package/Waves.mp4', 'video'],
  ['Waves.tar', media('loop.webm'), 'package/Waves.webm', 'video'],
  ['Tide.lively', readFileSync(zipOf(lively())), 'package/index.html', 'web'],
])('%s is known by its content', async (name, bytes, entry, kind) => {
  const { manifest } = await inspectWallpaper(fileOf(name, bytes));
  expect(manifest).toMatchObject({ entry, imported: { kind } });
});

test.each([
  ['scan.jpg', '%PDF-1.4\n', 'unsupported_media', /PDF document\. Export it as a PNG/],
  ['art.psd', signed('8BPS'), 'unsupported_media', /Photoshop/],
  ['IMG_1.CR2', signed('II*\0\x10\0\0\0CR\x02'), 'unsupported_media', /RAW photo \(CR2\)/],
  ['song', signed('fLaC'), 'unsupported_media', /sound file/],
  ['clip.mp4', '<!DOCTYPE html><title>404</title>', 'unsupported_media', /web page.*again/],
  ['pack.zip', signed('Rar!\x1a\x07\0'), 'invalid_extension', /RAR archive\. Unpack it/],
  ['notes.txt.gz', gzipSync('Words'), 'invalid_extension', /gzip\. Unpack it/],
  ['saver.scr', signed('MZ'), 'invalid_extension', /Windows program/],
  ['cars.txt', 'BMW, and others', 'invalid_extension', /text file/],
  ['noise', Buffer.of(1, 2, 3, 4), 'invalid_extension', /no format that Oddshell knows/],
  ['cut.zip', readFileSync(zipOf(lively())).subarray(0, 200), 'invalid_zip', /not a whole ZIP/],
  ['bundle.zip', readFileSync(writeBundle(scene('a'))), 'invalid_extension', /rename it to end in/],
])('%s is refused by the name of its format', async (name, bytes, code, message) => {
  await expect(inspectWallpaper(fileOf(name, bytes))).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("only a bundle's folder is sent to `pack`", async () => {
  await expect(inspectWallpaper(folderOf({ 'manifest.json': '{"slug": "a"}' }))).rejects.toThrow(
    'oddshell pack',
  );
  await expect(inspectWallpaper(folderOf({ 'notes.txt': 'Words' }))).rejects.toThrow(
    'no wallpaper',
  );
});

test.each(['gone.heic', 'gone.pdf', 'gone.txt', 'gone.psd'])(
  'a missing %s is not looked for as a container image',
  async (name) => {
    await expect(inspectWallpaper(name)).rejects.toThrow(`There is no file "${name}". Check`);
  },
);

test.each([
  ['svg', Buffer.from('<?xml version="1.0"?><!-- Ours --><!DOCTYPE svg [<!ENTITY a "b">]>\n<svg>')],
  ['svg', Buffer.from('\ufeff<svg width="1">', 'utf16le')],
  ['html', Buffer.from('\ufeff<!-- Ours -->\n<!DOCTYPE html><svg>')],
  ['xml', Buffer.from('<?xml version="1.0"?><background>')],
  ['text', Buffer.from('void main() {} // Caf\xe9', 'latin1')],
])('text is told apart as %s (%#)', async (type, bytes) => {
  expect(await contentTypeOf(bytes)).toBe(type);
});
