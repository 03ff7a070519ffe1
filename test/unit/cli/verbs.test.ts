import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { app, writeBundle } from '../../support/bundles';
import { NO_DISPLAY, oddshell } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';

function inNewHome() {
  const home = temporaryFolder();
  return { home, run: (...args: string[]) => oddshell(home, args, NO_DISPLAY) };
}

test('validate gives a line a file, goes on after a failure, and writes nothing', async () => {
  const { home, run } = inNewHome();
  const file = writeBundle(app('notes'));
  const { code, lines } = await run('validate', 'gone.wp', file, '--json');
  expect(lines).toEqual([
    {
      file: 'gone.wp',
      ok: false,
      code: 'file_not_found',
      message: expect.stringContaining('gone.wp'),
    },
    { file, ok: true, slug: 'notes', name: 'Notes', type: 'app', version: '1.0.0', warnings: [] },
  ]);
  expect(code).toBe(1);
  expect(readdirSync(home)).toEqual([]);
});

test('a bundle is installed, updated, disabled, enabled and removed', async () => {
  const { run } = inNewHome();
  const update = writeBundle(app('notes', '', { version: '1.1.0' }));
  expect(await run('install', writeBundle(app('notes')), '--yes')).toMatchObject({
    code: 0,
    stdout: 'Installed Notes 1.0.0 (app "notes")\n',
  });
  expect((await run('install', update, '--json')).lines).toMatchObject([
    { ok: false, code: 'slug_exists' },
  ]);
  expect((await run('--json', 'install', '--force', update)).lines).toMatchObject([
    { ok: true, version: '1.1.0' },
  ]);
  await run('disable', 'notes');
  expect((await run('list', '--json')).lines).toMatchObject([
    { slug: 'notes', version: '1.1.0', enabled: false },
  ]);
  expect((await run('open', 'notes', '--json')).lines).toMatchObject([{ code: 'bundle_disabled' }]);
  await run('enable', 'notes');
  expect((await run('info', 'notes', '--json')).lines).toMatchObject([
    { enabled: true, author: 'Tests', trust: 'standard' },
  ]);
  expect((await run('remove', 'notes')).code).toBe(0);
  expect(await run('remove', 'notes', '--json')).toMatchObject({
    code: 1,
    lines: [{ slug: 'notes', code: 'not_installed' }],
  });
  expect(await run('list', '--json')).toMatchObject({ code: 0, lines: [] });
});

test('installs at the same moment all end right', async () => {
  const { run } = inNewHome();
  const files = ['a', 'a', 'b', 'c'].map((slug) => writeBundle(app(slug)));
  const results = await Promise.all(files.map((file) => run('install', file, '--json')));
  expect(results.map(({ lines }) => lines[0].code ?? 'ok').sort()).toEqual([
    'ok',
    'ok',
    'ok',
    'slug_exists',
  ]);
  expect((await run('list', '--json')).lines).toHaveLength(3);
});

test('every verb has help that mentions --json', async () => {
  const { run } = inNewHome();
  const listed = (await run('--help')).stdout.split('Commands:')[1];
  const verbs = [...listed.matchAll(/^ {2}([a-z]+)/gm)]
    .map(([, verb]) => verb)
    .filter((verb) => verb !== 'help');
  expect(verbs).toEqual(
    expect.arrayContaining([
      'validate',
      'install',
      'list',
      'info',
      'remove',
      'enable',
      'disable',
      'open',
      'smoke',
    ]),
  );
  for (const verb of verbs) {
    expect(await run(verb, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--json'),
    });
  }
});

test.each([['instal'], ['install'], ['list', '--bogus']])(
  '"%s" is a usage error, in JSON too',
  async (...args) => {
    expect(await inNewHome().run(...args, '--json')).toMatchObject({
      code: 1,
      lines: [{ ok: false, code: 'usage' }],
    });
  },
);

test('a name cannot send escape sequences to the terminal', async () => {
  const { stdout } = await inNewHome().run(
    'validate',
    writeBundle(app('a', '', { name: 'A\u001b[2JB' })),
  );
  expect(stdout).toContain('A [2JB');
});

test('an override that holds no Electron is explained', async () => {
  const env = { ELECTRON_OVERRIDE_DIST_PATH: temporaryFolder() };
  expect((await oddshell(temporaryFolder(), ['--json'], env)).lines).toMatchObject([
    { code: 'no_runtime', message: expect.stringContaining('ELECTRON_OVERRIDE_DIST_PATH') },
  ]);
});

test('`wallpaper extension` with no action means the scene of that slug', async () => {
  const run = async (...args: string[]) =>
    (await oddshell(temporaryFolder(), ['wallpaper', 'extension', ...args, '--json'])).lines;
  for (const flags of [[], ['--display', '1', '-y']])
    expect(await run(...flags)).toMatchObject([{ code: 'not_installed' }]);
  expect(await run('instal')).toMatchObject([{ code: 'usage' }]);
});
