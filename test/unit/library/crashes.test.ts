import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { Library } from '../../../src/main/library/library';
import { renamePatiently } from '../../../src/main/storage/set-aside';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { app, candidateOf, writeBundle } from '../../support/bundles';
import { BIN, oddshell, ROOT } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

test(
  'kill -9 at 200 seeded moments leaves the bundle whole, and every acknowledged write',
  { timeout: 240_000 },
  async () => {
    const outDir = path.join(ROOT, 'node_modules/.cache/busy-writer');
    await build({
      configFile: false,
      logLevel: 'error',
      build: {
        ssr: path.join(ROOT, 'test/support/busy-writer.ts'),
        outDir,
        rolldownOptions: { output: { entryFileNames: 'writer.mjs' } },
      },
    });
    const home = temporaryFolder();
    const states = new Set<boolean>();

    for (const [round, afterMs] of fc
      .sample(fc.integer({ min: 0, max: 40 }), { seed: 7, numRuns: 200, unbiased: true })
      .entries()) {
      const writer = spawn(
        process.execPath,
        [path.join(outDir, 'writer.mjs'), home, String(1000 * round)],
        { stdio: ['ignore', 'pipe', 'inherit'] },
      );
      let said = '';
      writer.stdout.on('data', (chunk) => (said += chunk));
      await once(writer.stdout, 'data');
      await sleep(afterMs);
      writer.kill('SIGKILL');
      expect(await once(writer, 'close')).toEqual([null, 'SIGKILL']);

      const library = await Library.open(home);
      const bundle = library.find('a');
      states.add(bundle !== undefined);
      if (bundle) {
        expect(library.changedFiles(bundle)).toEqual([]);
        expect(readFileSync(library.pathOf(bundle, 'b/d') ?? '', 'utf8')).toBe(
          bundle.manifest.version,
        );
      }
      library.close();
      const acknowledged = Number(said.trim().split('\n').at(-1));
      if (acknowledged >= 0)
        expect(new StoredValues(home).get('a.app', 'step')).toBeGreaterThanOrEqual(acknowledged);
    }
    expect(states.size).toBe(2);

    await oddshell(home, ['install', '--force', writeBundle(app('a'))]);
    await oddshell(home, ['remove', 'a']);
    expect(readdirSync(path.join(home, 'library/bundles'))).toEqual([]);
  },
);

test.skipIf(process.platform === 'win32')(
  'a disk that takes no more gives a clear error, and the old version stays',
  async () => {
    const home = temporaryFolder();
    await oddshell(home, ['install', writeBundle(app('a'))]);
    const update = writeBundle(
      app('a', '', { version: '2.0.0' }, { big: Buffer.alloc(2_000_000) }),
    );
    const limited = [
      '-c',
      'ulimit -f 1000; exec "$@"',
      'sh',
      process.execPath,
      BIN,
      'install',
      '--force',
      '--json',
      update,
    ];
    const { stdout } = spawnSync('sh', limited, {
      env: { ...process.env, ODDSHELL_HOME: home },
      encoding: 'utf8',
    });
    expect(JSON.parse(stdout)).toMatchObject({
      code: 'write_failed',
      message: expect.stringContaining('nothing was changed'),
    });
    expect((await oddshell(home, ['verify', '--json'])).lines).toMatchObject([
      { ok: true, version: '1.0.0' },
    ]);
  },
);

test('verify finds a changed file, and rollback goes back and forth', async () => {
  const home = temporaryFolder();
  const run = async (...args: string[]) => (await oddshell(home, [...args, '--json'])).lines;
  await run('install', writeBundle(app('a')), writeBundle(app('b')));
  expect(await run('rollback', 'a')).toMatchObject([{ code: 'no_earlier_version' }]);
  await run('install', '--force', writeBundle(app('a', '', { version: '2.0.0' })));
  const [{ folder }] = await run('info', 'a');
  writeFileSync(path.join(folder, 'index.html'), 'changed');
  expect(await run('verify')).toMatchObject([
    { slug: 'a', ok: false, message: expect.stringContaining('index.html') },
    { slug: 'b', ok: true },
  ]);
  expect(await run('rollback', 'a')).toMatchObject([{ version: '1.0.0' }]);
  expect(await run('verify', 'a')).toMatchObject([{ ok: true }]);
  expect(await run('rollback', 'a')).toMatchObject([{ version: '2.0.0' }]);
});

test.each([
  ['overwritten', () => Buffer.from('not a database'.repeat(99))],
  ['cut short', (bytes: Buffer) => bytes.subarray(0, 5000)],
])(
  'a database that is %s is set aside whole, the user is told, and the library is rebuilt',
  async (_, damage) => {
    const home = temporaryFolder();
    const library = await Library.open(home);
    for (const version of ['1.0.0', '2.0.0']) {
      await library.install(await candidateOf(app('a', '', { version }, { '100%~.txt': 'Odd' })), {
        replace: true,
      });
    }
    await library.setAccess('a', { internet: true, trust: 'trusted' });
    library.close();
    const folder = path.join(home, 'library');
    writeFiles(folder, { 'bundles/cut-short/index.html': '' });
    const damaged = damage(readFileSync(path.join(folder, 'index.db')));
    writeFileSync(path.join(folder, 'index.db'), damaged);
    expect(await oddshell(home, ['install', writeBundle(app('b'))])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('index.db was damaged'),
    });
    const kept = readdirSync(folder).find((name) => name.includes('.damaged-')) ?? '';
    expect(readFileSync(path.join(folder, kept))).toEqual(damaged);
    expect(readdirSync(path.join(folder, 'bundles'))).toHaveLength(3);
    expect(readdirSync(path.join(folder, 'bundles.unreadable'))).toEqual(['cut-short']);
    const rebuilt = await Library.open(home);
    expect(rebuilt.get('a')).toMatchObject({
      manifest: { version: '2.0.0' },
      internet: false,
      trust: 'standard',
    });
    expect(readFileSync(rebuilt.pathOf(rebuilt.get('a'), '100%~.txt') ?? '', 'utf8')).toBe('Odd');
    expect(await rebuilt.rollBack('a')).toMatchObject({ manifest: { version: '1.0.0' } });
  },
);

test('a backup that is cut short changes nothing, and a whole one sets aside what it replaces', async () => {
  const [from, to] = [temporaryFolder(), temporaryFolder()];
  const file = path.join(from, 'backup.zip');
  await oddshell(from, ['install', writeBundle(app('theirs'))]);
  await oddshell(to, ['install', writeBundle(app('ours'))]);
  await oddshell(from, ['backup', file]);
  writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, 300));
  for (const bad of [`${file}.cut`, writeBundle(app('a'))]) {
    expect((await oddshell(to, ['restore', bad, '--json'])).lines).toMatchObject([
      { code: 'invalid_backup' },
    ]);
  }
  const [{ earlier }] = (await oddshell(to, ['restore', file, '--json'])).lines;
  const slugsIn = async (home: string) =>
    (await Library.open(home)).bundles.map(({ manifest }) => manifest.slug);
  expect([await slugsIn(to), await slugsIn(earlier)]).toEqual([['theirs'], ['ours']]);
});

test('a rename that is refused for a moment is tried again', () => {
  const refusals = ['EPERM', 'EBUSY', undefined, 'never reached'];
  renamePatiently('a', 'b', () => {
    const code = refusals.shift();
    if (code) throw Object.assign(new Error(code), { code });
  });
  expect(refusals).toEqual(['never reached']);
});
