import { existsSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inspectFile, inspectFolder } from '../../../src/main/formats/wp/inspect';
import { app, scene } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { writeFolder } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { folderOf, lively } from '../../support/wallpapers';

async function pack(folder: string, flags: string[] = [], env = {}) {
  const out = path.join(temporaryFolder(), 'new', 'out.wp');
  const args = ['pack', folder, '--out', out, '--json', ...flags];
  return { out, ...(await oddshell(temporaryFolder(), args, env)).lines[0] };
}

test('the same files give the same bytes, whatever their litter, dates and time zone', async () => {
  const bundle = app('a', 'Hi', {}, { 'assets/b.js': 'b', 'assets/a.js': 'a' });
  const litter = [
    '.env',
    '.git/HEAD',
    'a.wp',
    'assets/.DS_Store',
    'assets/Thumbs.db',
    'index.html~',
    'jsconfig.json',
    'node_modules/x/run.sh',
  ];
  const littered = writeFolder(bundle, Object.fromEntries(litter.map((name) => [name, 'x'])));
  utimesSync(path.join(littered, 'index.html'), 1, 1);
  const [first, second] = await Promise.all([
    pack(writeFolder(bundle), [], { TZ: 'Asia/Tokyo' }),
    pack(littered, [], { TZ: 'America/Lima' }),
  ]);
  expect(first).toMatchObject({ ok: true, slug: 'a', warnings: [], leftOut: [] });
  expect(second.leftOut).toEqual(litter.map((name) => name.replace(/\/(HEAD|x\/.*)$/, '')));
  expect(readFileSync(second.out)).toEqual(readFileSync(first.out));
});

test('what ODD would refuse is mended where that is safe', async () => {
  const bundle = scene('s', '', { name: 'Café' }, { 'flat.bin': Buffer.alloc(500_000) });
  const manifest = Buffer.from(`\ufeff${JSON.stringify(bundle.manifest)}`, 'utf16le');
  const { out } = await pack(writeFolder(bundle, { 'manifest.json': manifest }), ['--strict']);
  expect(await inspectFile(out)).toMatchObject({ manifest: { name: 'Café' }, warnings: [] });
});

test('what cannot be mended is said, and --strict then writes nothing', async () => {
  const folder = writeFolder(app('a', 'Hi', {}, { 'my file.txt': 'x' }));
  const said = expect.stringMatching(/^ODD would refuse this: "my file.txt"/);
  const [lenient, strict, validated] = await Promise.all([
    pack(folder),
    pack(folder, ['--strict']),
    oddshell(temporaryFolder(), ['validate', folder, '--strict', '--json']),
  ]);
  expect(lenient).toMatchObject({ ok: true, warnings: [said] });
  expect((await inspectFile(lenient.out)).warnings).toEqual(lenient.warnings);
  expect(strict).toMatchObject({ ok: false, code: 'odd_would_refuse', message: said });
  expect(existsSync(strict.out)).toBe(false);
  expect(validated).toMatchObject({ code: 1, lines: [{ code: 'odd_would_refuse' }] });
});

test('--strict does not hold an imported wallpaper to what ODD asks of a .wp', async () => {
  const folder = folderOf(lively({}, {}, '', { 'my file.txt': 'x' }));
  const validated = await oddshell(temporaryFolder(), ['validate', folder, '--strict', '--json']);
  expect(validated).toMatchObject({ code: 0, lines: [{ ok: true }] });
});

test('a folder is held to the rules for an archive', async () => {
  const linked = writeFolder(app('a'));
  symlinkSync(temporaryFolder(), path.join(linked, 'elsewhere'), 'junction');
  const many = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`${n}.txt`, '']));
  const cases = {
    symlink_in_archive: linked,
    forbidden_file_type: writeFolder(app('a'), { 'build.sh': '' }),
    too_many_files: writeFolder(app('a'), many),
    too_large: writeFolder(app('a'), { 'big.bin': Buffer.alloc(26 << 20) }),
    missing_entry: writeFolder(app('a', '', { entry: 'gone.html' })),
    missing_manifest: temporaryFolder(),
    file_not_found: path.join(temporaryFolder(), 'gone'),
  };
  for (const [code, folder] of Object.entries(cases)) {
    await expect(inspectFolder(folder)).rejects.toMatchObject({ code });
  }
});

test('an app that was not built first is pointed out', async () => {
  const folder = writeFolder(app('a', '<script type="module" src="/src/main.jsx"></script>'));
  expect((await inspectFolder(folder)).warnings).toEqual([
    expect.stringContaining('loads /src/main.jsx, which no browser can run'),
  ]);
});

test('a nested node_modules is kept if the code loads from it, and other litter that it loads is warned of', async () => {
  const page = `<script type="module">import './plugins/node_modules/a/a.js';</script>
    <script src="node_modules/top/top.js"></script><img src=".art/a.png">`;
  const folder = writeFolder(app('a', page), {
    'plugins/node_modules/a/a.js': `import '../../../more/node_modules/b.js';`,
    'more/node_modules/b.js': '',
    'bundled.js': '({ "./tools/node_modules/c.js": () => {} })',
    'tools/node_modules/c.js': '',
    'node_modules/top/top.js': '',
    '.art/a.png': '',
  });
  const { out, leftOut, warnings } = await pack(folder);
  expect(leftOut).toEqual(['.art', 'node_modules', 'tools/node_modules']);
  expect((await inspectFile(out)).files.find('more/node_modules/b.js')).toBeDefined();
  expect(warnings).toEqual([
    expect.stringContaining('"node_modules/top/top.js"'),
    expect.stringContaining('".art/a.png"'),
  ]);
});
