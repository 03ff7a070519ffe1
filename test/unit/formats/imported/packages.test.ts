import { execFileSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findCheckable, findInstallable } from '../../../../src/main/formats/find-parts';
import { settingFieldsOf } from '../../../../src/shared/bundle-settings';
import { png, scene } from '../../../support/bundles';
import { oddshell } from '../../../support/cli';
import { writeFiles, writeFolder } from '../../../support/folder';
import { temporaryFolder } from '../../../support/scratch';
import {
  fileOf,
  folderOf,
  inspectWallpaper,
  lively,
  media,
  wallpaperEngine,
  zipOf,
} from '../../../support/wallpapers';
import { zip } from '../../../support/zip';

const PICTURE = png(8, 8, [0, 0, 0]);
const under = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [folder + name, data]));

test.each([
  ['a folder', folderOf],
  ['a ZIP', zipOf],
])('an untidy package in %s warns, and keeps only what a page can use', async (_, write) => {
  const files = {
    'livelyinfo.JSON':
      '\ufeff{ // ours\n"title": "Tide", "FileName": "Site\\\\Page.html", "Thumbnail": "gone.jpg", "Preview": "p.png", "Author": null, }',
    'project.json': '{"type": "web", "file": "site/page.html"}',
    'site/page.html': '<h1>Tide</h1>',
    'manifest.json': '{"name": "A web app"}',
    'p.png': PICTURE,
    ...{
      'build.sh': '',
      'tool.exe': '',
      '.github/ci.yml': '',
      'node_modules/a/b.js': '',
      '.DS_Store': '',
    },
  };
  const candidate = await inspectWallpaper(write(under('tide-main/src/', files)));
  expect(candidate.manifest).toMatchObject({
    slug: 'tide',
    author: '',
    entry: 'package/site/page.html',
    imported: { from: 'lively', kind: 'web', poster: 'package/p.png', feeds: [] },
  });
  expect(candidate.streamed?.map(({ name }) => name.replace('package/', '')).sort()).toEqual([
    'livelyinfo.JSON',
    'manifest.json',
    'project.json',
    'site/page.html',
  ]);
  expect(candidate.warnings).toEqual([
    expect.stringContaining('a manifest for each program'),
    expect.stringContaining('"gone.jpg"'),
    expect.stringMatching(
      /left out.*: (?=.*build\.sh)(?=.*tool\.exe)(?=.*\.github[,.])(?=.*node_modules[,.])/,
    ),
  ]);
});

test('a link is left out, and dependencies are kept for a page that loads them', async () => {
  const folder = folderOf(lively({}, {}, '// node_modules/a.js', { 'node_modules/a.js': '' }));
  symlinkSync(fileOf('secret.txt', 'Secret'), path.join(folder, 'link.txt'));
  const { streamed = [], warnings } = await inspectWallpaper(folder);
  const names = streamed.map(({ name }) => name);
  expect(names).toContain('package/node_modules/a.js');
  expect(names).not.toContain('package/link.txt');
  expect(warnings).toEqual([expect.stringContaining('link.txt')]);
});

test.each([
  [
    lively({ Type: 7, FileName: 'C:\\Mine\\a.mp4' }, {}, '', { 'a.mp4': media('loop.mp4') }),
    'video',
  ],
  [lively({ Type: 8, FileName: 'a.gif' }, {}, '', { 'a.gif': media('loop.gif') }), 'picture'],
  [lively({ Type: '11', FileName: 'a.png' }, {}, '', { 'a.png': PICTURE }), 'picture'],
  [
    wallpaperEngine({ type: 'Video', file: 'a.webm' }, {}, '', { 'a.webm': media('loop.webm') }),
    'video',
  ],
])('a package of one picture or video keeps only that (%#)', async (files, kind) => {
  const { manifest, streamed = [], files: held } = await inspectWallpaper(zipOf(files));
  expect(manifest).toMatchObject({ imported: { kind }, settingFields: [{ key: 'fit' }] });
  expect(streamed.length + held.all.length).toBe(1);
});

test.each([
  [lively({ Type: 0 }), 'unsupported_wallpaper', 'Windows program'],
  [lively({ Type: 5 }), 'unsupported_wallpaper', 'Windows program'],
  [lively({ Type: 3, FileName: 'https://site.example' }), 'unsupported_wallpaper', 'web address'],
  [lively({ Type: 99 }), 'unsupported_wallpaper', 'type 99'],
  [lively({ Type: 'n/a' }), 'unsupported_wallpaper', 'type n/a'],
  [wallpaperEngine({ type: 'scene' }), 'unsupported_wallpaper', 'own scene format'],
  [
    wallpaperEngine({ type: null, file: 'scene.json' }),
    'unsupported_wallpaper',
    'own scene format',
  ],
  [wallpaperEngine({ type: 'constructor' }), 'unsupported_wallpaper', 'type "constructor"'],
  [{ 'project.json': '{"a": NaN}' }, 'invalid_manifest', 'plain digits'],
  [{ 'project.json': '{"a": .5}' }, 'invalid_manifest', 'plain digits'],
  [{ 'project.json': '{"a": 1,5}' }, 'invalid_manifest', 'decimal point'],
  [{ 'project.json': '{"a": True}' }, 'invalid_manifest', 'lower case'],
  [wallpaperEngine({ type: 'application' }), 'unsupported_wallpaper', 'Windows program'],
  [wallpaperEngine({ file: '../../secret.html' }), 'missing_entry', 'no such file'],
  [lively({ FileName: null }), 'missing_entry', 'must name'],
  [{ 'project.json': '{"title": "Cut' }, 'invalid_manifest', 'line 1'],
  [{ ...lively(), '../out.js': '' }, 'path_traversal', 'outside'],
  [{ ...lively(), 'zeros.bin': Buffer.alloc(30_000_000) }, 'zip_bomb', '100 times'],
  [{ 'notes.txt': 'Not a wallpaper' }, 'invalid_extension', 'ZIP with no wallpaper'],
])('what cannot run says why (%#)', async (files, code, words) => {
  await expect(inspectWallpaper(zipOf(files))).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test('a damaged file in a ZIP is found before anything is installed', async () => {
  const entries = Object.entries(lively()).map(([name, data]) => ({ name, data }));
  const archive = fileOf('a.zip', zip([...entries, { name: 'a.js', data: 'x', crc: 1 }]));
  await expect(inspectWallpaper(archive)).rejects.toMatchObject({ code: 'corrupt_archive' });
});

test("several packages are each found, and an author's bundle is not taken for one", async () => {
  const both = { ...under('src/A/', lively()), ...under('src/B/', wallpaperEngine()) };
  for (const write of [folderOf, zipOf]) expect(await findInstallable(write(both))).toHaveLength(2);
  const [bundle] = await findCheckable(writeFolder(scene('mine'), { 'project.json': '{}' }));
  expect((await bundle.inspect()).manifest.slug).toBe('mine');
});

test("a bundle with no slug is still a bundle, and a page with a web app's manifest still a package", async () => {
  const slugless = writeFolder(scene('a', '', { slug: undefined }), { 'project.json': '{}' });
  const [bundle] = await findCheckable(slugless);
  await expect(bundle.inspect()).rejects.toMatchObject({ code: 'missing_manifest_field' });
  const [page] = await findCheckable(folderOf({ ...wallpaperEngine(), 'manifest.json': '{}' }));
  expect((await page.inspect()).manifest.slug).toBe('ember');
});

test.runIf(process.platform !== 'win32')('a named pipe is refused, and never opened', async () => {
  const folder = temporaryFolder();
  const pipes = ['manifest.json', 'a.wp', 'a.zip', 'a.wpbundle', 'a.tar'].map((name) =>
    path.join(folder, name),
  );
  execFileSync('mkfifo', pipes);
  const { lines } = await oddshell(temporaryFolder(), ['validate', '--json', folder, ...pipes]);
  expect(lines.map(({ code }) => code)).toEqual([
    'symlink_in_archive',
    ...pipes.map(() => 'unreadable_file'),
  ]);
});

test("Lively's flags and controls are read", async () => {
  const properties = {
    size: { type: 'Slider', text: 'Size', value: 12, min: 0, max: 10, help: 'How big' },
    tint: { type: 'color', value: '#FA0' },
    mode: { type: 'dropdown', items: ['Calm', 'Wild'], value: 1 },
    art: { type: 'folderDropdown', folder: 'Art', filter: '*.png|*.jpg', value: 'gone.png' },
    go: { type: 'button', text: 'Again', value: 'Go' },
    part: { type: 'label', value: 'More' },
    odd: { type: 'dial' },
  };
  const info = {
    Type: 2,
    Arguments: ' --system-information true  --pause-event false --system-nowplaying',
  };
  const { manifest, warnings } = await inspectWallpaper(
    folderOf(lively(info, properties, '', { 'art/a.PNG': PICTURE, 'art/b.txt': '' })),
  );
  expect(manifest).toMatchObject({ imported: { feeds: ['audio', 'figures', 'track'] } });
  expect(settingFieldsOf(manifest)).toMatchObject([
    {
      key: 'size',
      type: 'slider',
      default: 12,
      range: { min: 0, max: 12, step: 1 },
      hint: 'How big',
    },
    { key: 'tint', default: '#ffaa00' },
    { key: 'mode', default: '1', options: [{ label: 'Calm', sent: 0 }, { sent: 1 }] },
    { key: 'art', default: null, options: [{ value: 'a.PNG', sent: 'Art\\a.PNG' }] },
    { key: 'go', type: 'button', label: 'Again' },
    { type: 'heading', label: 'More' },
  ]);
  expect(warnings).toEqual([expect.stringContaining('"odd"')]);

  const broken = await inspectWallpaper(
    folderOf({ ...lively(), 'LivelyProperties.json': '{"a": ' }),
  );
  expect(broken.warnings).toEqual([expect.stringContaining('runs without settings')]);
});

test("Wallpaper Engine's properties are put in order, and in plain English", async () => {
  const properties = {
    glow: { order: 3, type: 'color', text: 'ui_glow', value: '1, 0.5, 0', condition: 'on.value' },
    on: { order: 2, type: 'bool', text: 'On &amp; <b>off</b>', value: true },
    top: { order: 1, type: 'text', text: '<h4>Look</h4>' },
    rate: { order: 4, type: 'slider', min: 0, max: 1, fraction: true, precision: 3, value: 0.5 },
    kind: { order: 5, type: 'combo', options: [{ label: 'ui_glow', value: 7 }], value: '7' },
  };
  const general = {
    properties,
    supportsaudioprocessing: true,
    localization: { 'de-de': {}, 'en-us': { ui_glow: 'Glow' } },
  };
  const { manifest } = await inspectWallpaper(
    folderOf(wallpaperEngine({}, general, 'wallpaperRegisterMediaStatusListener()')),
  );
  expect(manifest).toMatchObject({ imported: { feeds: ['pause', 'audio', 'track'] } });
  expect(settingFieldsOf(manifest)).toMatchObject([
    { type: 'heading', label: 'Look' },
    { type: 'checkbox', label: 'On & off', default: true },
    { label: 'Glow', default: '#ff8000', condition: 'on.value' },
    { range: { step: 0.01 } },
    { default: '7', options: [{ label: 'Glow', sent: 7 }] },
  ]);
});

test.runIf(process.platform === 'linux')(
  "`steam` finds the wallpapers in each of Steam's libraries",
  async () => {
    const [home, user, disk] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
    const steam = async (...args: string[]) =>
      oddshell(home, ['steam', '--json', ...args], { HOME: user, XDG_DATA_HOME: '' });
    expect((await steam()).lines).toMatchObject([{ code: 'no_steam' }]);

    const shelf = 'steamapps/workshop/content/431960/';
    writeFiles(path.join(user, '.local/share/Steam'), {
      'steamapps/libraryfolders.vdf': `"libraryfolders" { "0" { "path"\t\t"${disk}" } "1" { "path" "/gone" } }`,
      ...under(`${shelf}1/`, wallpaperEngine({ type: 'scene' })),
    });
    writeFiles(disk, under(`${shelf}2/`, wallpaperEngine()));
    const expected = [
      { ok: true, skipped: expect.stringContaining('scene format') },
      { ok: true, slug: 'ember' },
    ];
    expect(await steam()).toMatchObject({ code: 0, lines: expected });
    expect(await steam('--install', '--yes')).toMatchObject({ code: 0, lines: expected });
    const copies = () => readdirSync(path.join(home, 'library/bundles'));
    const before = copies();
    expect((await steam('--install', '--yes')).lines[1]).toMatchObject({ unchanged: true });
    expect(copies()).toEqual(before);
    expect((await oddshell(home, ['verify', '--json'])).lines).toMatchObject([
      { slug: 'ember', ok: true },
    ]);
  },
);

test.runIf(process.platform === 'linux')(
  '`steam` reads the older list of libraries, in UTF-16 too, and names a disk that is away',
  async () => {
    const [user, disk] = [temporaryFolder(), temporaryFolder()];
    const list = `\ufeff"LibraryFolders" { "ContentStatsID" "-12" "1" "${disk}" "2" "/gone" "70" "123" }`;
    writeFiles(user, { '.steam/steam/steamapps/libraryfolders.vdf': Buffer.from(list, 'utf16le') });
    writeFiles(disk, under('steamapps/workshop/content/431960/2/', wallpaperEngine()));
    const env = { HOME: user, XDG_DATA_HOME: '' };
    const { lines, stderr } = await oddshell(temporaryFolder(), ['steam', '--json'], env);
    expect(lines).toMatchObject([{ slug: 'ember' }]);
    expect(stderr.match(/library at \S+/g)).toEqual(['library at /gone']);
  },
);
