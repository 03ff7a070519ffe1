import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findCheckable } from '../../../src/main/formats/find-parts';
import { importedOf } from '../../../src/shared/imported';
import { firstErrorIn } from '../../../src/shared/shader';
import type { Files } from '../../support/bundles';
import { fileOf, folderOf, inspectWallpaper, zipOf } from '../../support/wallpapers';

const blank = (names: string) => Object.fromEntries(names.split(', ').map((name) => [name, 'x']));
const taken = async (given: string) =>
  (await inspectWallpaper(given)).streamed?.map(({ name }) => name.replace('package/', '')).sort();
const lonePage = (html: string | Buffer, around: Files) =>
  path.join(folderOf({ 'page.html': html, ...around }), 'page.html');

const STRANGERS = blank('taxes.pdf, holiday.png, notes.txt, images/me.png, other/app.js, .env');

describe('a page by itself', () => {
  test('brings what it names, and what those files name, and nothing else', async () => {
    const needed = {
      'My page_files/site.css': `@import "more.css"; a { background: url(../Sky%20Blue.png?v=2) }`,
      'My page_files/more.css': '@font-face { src: url("a.woff2#x") }',
      'js/main.js': `// It's late\nimport './util.js'; fetch("data/ship.gltf"); load('images');`,
      'data/ship.gltf': '{"buffers":[{"uri":"ship.bin"}]}',
      ...blank('My page_files/a.woff2, Sky Blue.png, js/util.js, data/ship.bin, photo (1).jpg'),
      ...blank('small.webp, large.webp'),
    };
    const html = `<link href="My page_files/site.css"><script src="JS\\main.js"></script>
      <img src="photo (1).jpg" srcset="small.webp 1x, large.webp 2x"><script src=".env"></script>
      <a href="taxes.pdf">holiday.png</a><!-- "notes.txt" -->`;
    expect(await taken(lonePage(html, { ...needed, ...STRANGERS }))).toEqual(
      ['page.html', ...Object.keys(needed)].sort(),
    );
  });

  test('brings the files whose names its script puts together', async () => {
    const needed = blank('frames/1.jpg, frames/2.jpg, leaf1.png, leaf2.png, rain.png, 7.png');
    const html =
      "<script>a = `frames/${n}.jpg`; b = 'leaf' + n + '.png'; c = ['rain'].map((w) => w + '.png')</script>";
    const around = { ...needed, ...STRANGERS, 'frames/diary.docx': 'x' };
    expect(await taken(lonePage(html, around))).toEqual(
      ['page.html', ...Object.keys(needed)].sort(),
    );
  });

  test('brings nothing from outside its folder, by a path or by a link', async () => {
    const top = folderOf({
      'secret.png': 'x',
      'in/page.html': '<img src="../secret.png"><img src="link.png"><img src="up/secret.png">',
    });
    symlinkSync(path.join(top, 'secret.png'), path.join(top, 'in/link.png'));
    symlinkSync(top, path.join(top, 'in/up'));
    const page = path.join(top, 'in/page.html');
    expect(await taken(page)).toEqual(['page.html']);
    expect((await inspectWallpaper(page)).warnings).toEqual([
      expect.stringContaining('"../secret.png", which lies outside its folder'),
    ]);
  });

  test.each([
    ['sea.html', '<title> Deep\n Sea </title>', 'Deep Sea'],
    ['sea.htm', '<title>Document</title>', 'sea'],
    ['sea', '<!doctype html><p>', 'sea'],
    ['sea.html', Buffer.from('\ufeff<title>Море</title>', 'utf16le'), 'Море'],
  ])('%s has its title, or else its name', async (name, html, title) => {
    const { manifest } = await inspectWallpaper(fileOf(name, html));
    expect(manifest).toMatchObject({ name: title, entry: expect.stringMatching(/\.html?$/) });
  });
});

describe.each([
  ['a folder', (files: Files) => folderOf(files)],
  ['a ZIP', (files: Files) => zipOf(files, 'site-main/')],
])('%s with an index.html', (_, make) => {
  test('brings what its page needs, and names the rest', async () => {
    const given = make({
      'index.html': '<script src="/app.js"></script><link rel="manifest" href="manifest.json">',
      'manifest.json': '{"name":"Site","display":"fullscreen"}',
      'app.js': 'import(base + id + ".chunk.js"); wallpaperRegisterAudioListener(draw)',
      ...blank('parts/81f3.chunk.js, taxes.pdf, holiday.png'),
    });
    expect(await taken(given)).toEqual([
      'app.js',
      'index.html',
      'manifest.json',
      'parts/81f3.chunk.js',
    ]);
    const { manifest, warnings } = await inspectWallpaper(given);
    expect(importedOf(manifest)).toMatchObject({ kind: 'web', feeds: ['pause', 'audio'] });
    expect(warnings).toEqual([expect.stringContaining('holiday.png, taxes.pdf')]);
  });

  test("is a project's build, and not its source", async () => {
    const files = blank('package.json, index.html, dist/assets/a.js');
    expect(
      await taken(make({ ...files, 'dist/index.html': '<script src="/assets/a.js">' })),
    ).toEqual(['dist/assets/a.js', 'dist/index.html']);
  });

  test("stays a bundle's if it has a bundle's manifest, however broken", async () => {
    const [part] = await findCheckable(make({ 'index.html': 'x', 'manifest.json': '{"name":' }));
    await expect(part.inspect()).rejects.toThrow(/manifest\.json|\.wp/);
  });
});

test('a page that listens for clicks says that it must be allowed them', async () => {
  const page = fileOf('paint.html', '<script>addEventListener("mouseup", draw)</script>');
  const { manifest, warnings } = await inspectWallpaper(page);
  expect(importedOf(manifest)?.feeds).toContain('clicks');
  expect(warnings).toEqual([expect.stringContaining('--allow clicks')]);
});

test("a site's own project.json does not make it a package", async () => {
  const site = folderOf({ 'index.html': '<p>', 'project.json': '{"engineDir":"lib"}' });
  expect(importedOf((await inspectWallpaper(site)).manifest)?.from).toBe('file');
});

test.each([
  ['an address', () => 'https://example.com/sea.html'],
  ['a link file', () => fileOf('Sea.url', '[InternetShortcut]\nURL=https://example.com/')],
  [
    'a page that only redirects',
    () => fileOf('sea.html', '<meta http-equiv="refresh" content="0; url=https://example.com/">'),
  ],
])('%s is refused as a web address', async (_, given) => {
  await expect(inspectWallpaper(given())).rejects.toMatchObject({
    code: 'unsupported_wallpaper',
    message: expect.stringContaining('only a web address'),
  });
});

describe('a shader', () => {
  const IMAGE = '// Ours\nvoid mainImage(out vec4 c, vec2 p) {\n  c = vec4(iTime);\n}\n';

  test.each(['glow.frag', 'glow.txt'])('%s is known', async (name) => {
    const { manifest, warnings } = await inspectWallpaper(fileOf(name, IMAGE));
    expect([manifest.slug, importedOf(manifest)?.from, warnings]).toEqual(['glow', 'shader', []]);
  });

  test.each([
    [IMAGE.replace('(iTime)', '(iTime) +* 2.'), 'syntax error at line 3'],
    [IMAGE.replace('vec4(iTime)', 'texture(iChannel0, p)'), 'It gets noise'],
  ])('is warned of what will go wrong', async (source, warning) => {
    const { warnings } = await inspectWallpaper(fileOf('glow.frag', source));
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['float wave(float x) { return x; } // mainImage()', 'has no mainImage or main'],
    ['void main() { gl_Position = vec4(0); }', 'is a vertex shader'],
  ])('that cannot draw is refused', async (source, reason) => {
    await expect(inspectWallpaper(fileOf('glow.glsl', source))).rejects.toThrow(reason);
  });

  test('is blamed for the error of the reading that got furthest', () => {
    const logs = ["ERROR: 0:2: 'round' : redeclared\n", "ERROR: 0:3: 'x' : undeclared\n\0"];
    expect(firstErrorIn(logs, IMAGE)).toEqual({ line: 3, reason: "'x' : undeclared" });
  });
});
