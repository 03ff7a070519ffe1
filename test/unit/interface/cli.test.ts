// The verbs run in this process, as a process for each would take half a minute.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { app, scene, writeBundle } from '../../support/bundles';
import { serveCatalog } from '../../support/catalog';
import { ROOT } from '../../support/cli';
import { programIn } from '../../support/program';
import { keysOf, lostFrom } from '../../support/released';
import { temporaryFolder } from '../../support/scratch';

/** Arguments count by position, and flags by name. Whatever is required is also a limit. */
function grammarOf(command: Command, before = ''): string[] {
  const verb = `${before}${command.name()}`;
  const flags = command.options.flatMap(({ short, long, required, variadic, argChoices = [] }) => [
    ...[short, long].flatMap((flag) =>
      flag ? `${verb} ${flag}${required ? ' VALUE' : ''}${variadic ? '...' : ''}` : [],
    ),
    ...argChoices.map((choice) => `${verb} ${long} ${choice}`),
  ]);
  const words = command.registeredArguments.flatMap(({ variadic, argChoices = [] }, at) =>
    ['', ...(variadic ? ['...'] : []), ...argChoices.map((choice) => `=${choice}`)].map(
      (form) => `${verb} $${at + 1}${form}`,
    ),
  );
  const needed = [
    ...command.registeredArguments.filter(({ required }) => required),
    ...command.options.filter(({ mandatory }) => mandatory),
  ].length;
  const enough = [0, 1, 2].slice(needed).map((count) => `${verb} needs at most ${count}`);
  const inner = command.commands.flatMap((each) => grammarOf(each, `${verb} `));
  return [verb, ...flags, ...words, ...enough, ...inner];
}

test('every released verb, argument and flag is still there', () => {
  expect(lostFrom('verbs', grammarOf(programIn(temporaryFolder())))).toEqual([]);
});

test('every released key of --json is still there, with its type', async () => {
  const [home, work] = [temporaryFolder(), temporaryFolder()];
  const catalog = await serveCatalog([app('listed')]);
  const printed = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => {
    catalog.close();
    printed.mockRestore();
    process.exitCode = 0;
  });
  const keys: string[] = [];
  async function run(verb: string, ...args: string[]) {
    printed.mockClear();
    await programIn(home).parseAsync([...verb.split(' '), ...args], { from: 'user' });
    for (const [line] of printed.mock.calls) keys.push(...keysOf(`${verb} `, JSON.parse(line)));
  }
  const settings = [{ key: 'size', type: 'number', label: 'Size', default: 1, min: 0, max: 9 }];
  const file = writeBundle(scene('a', '', { settings }));

  await run('validate', file, 'missing.wp');
  await run('install', file, file, '--yes');
  await run('install', file, '--yes', '--force');
  await run('list');
  for (const verb of ['info', 'disable', 'enable', 'verify', 'rollback']) await run(verb, 'a');
  await run('settings', 'a', 'size=2');
  await run('shortcut remove', 'a');
  await run('playlist set', 'Mine', 'a', '--at', '07:00');
  await run('playlist list');
  await run('playlist stop');
  await run('playlist remove', 'Mine');
  await run('wallpaper status');
  await run('remove', 'a', 'missing');
  await run('new', 'widget', path.join(work, 'made'));
  await run('pack', path.join(work, 'made'), '--out', path.join(work, 'made.wp'));
  await run('catalog add', catalog.address, '--name', 'own', '--key', catalog.key);
  await run('catalog search', 'listed');
  await run('catalog install', 'listed', '--yes');
  catalog.publish(app('listed', '', { version: '2.0.0' }));
  await run('catalog refresh', 'own');
  await run('update', '--check');
  await run('update', '--yes');
  await run('catalog list');
  await run('catalog remove', 'own');
  await run('backup', path.join(work, 'backup.zip'));
  await run('restore', path.join(ROOT, 'test/fixtures/format-1-containers.zip'), '--yes');
  await run('info', 'crm');

  expect(lostFrom('json', keys)).toEqual([]);
});

test('every released error code can still be given', () => {
  const sources = readdirSync(path.join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => readFileSync(path.join(ROOT, 'src', name), 'utf8'));
  const [list = ''] = /export type ErrorCode[^;]*/.exec(sources.join()) ?? [];
  const uses = sources.join().replace(list, '');
  const ours = [...list.matchAll(/\| (?:'(\w+)'|`(\w+)\$\{(.*)\}(\w+)`)/g)].flatMap(
    ([, code, start, middles, end]) => {
      if (code) return uses.includes(`'${code}'`) ? code : [];
      return middles.match(/\w+/g)?.map((middle) => start + middle + end) ?? [];
    },
  );
  const ofRoutes = [...uses.matchAll(/new RestError\(\s*(\d+),\s*'(\w+)'/g)].map(
    ([, status, code]) => `${code} ${status}`,
  );
  expect(lostFrom('error-codes', [...ours, ...ofRoutes])).toEqual([]);
});
