import { statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { scene, writeBundle } from '../support/bundles';
import { NO_DISPLAY, ROOT } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { linesOf, run } from './machine';

const SOURCES = {
  async 'a tarball'() {
    const folder = temporaryFolder();
    const printed = await run(['npm', 'pack', '--pack-destination', folder], { cwd: ROOT });
    return path.join(folder, printed.split('\n').at(-1) ?? '');
  },
  'the last commit': async () => `git+${pathToFileURL(ROOT).href}`,
};

test.skip(process.platform !== 'linux', 'Only on Linux does the desktop start without a display');

for (const [name, source] of Object.entries(SOURCES)) {
  test(`a global install from ${name} starts the desktop and runs smoke`, async () => {
    const prefix = temporaryFolder();
    const elsewhere = {
      cwd: temporaryFolder(),
      env: { ...process.env, ...NO_DISPLAY, ODDSHELL_HOME: temporaryFolder() },
    };
    await run(['npm', 'install', '--global', '--prefix', prefix, await source()], elsewhere);
    const oddshell = async (...args: string[]) =>
      linesOf(await run([path.join(prefix, 'bin', 'oddshell'), ...args, '--json'], elsewhere));

    const [{ screenshot }] = await oddshell();
    expect(statSync(screenshot).size).toBeGreaterThan(50_000);
    expect(await oddshell('smoke', writeBundle(scene('dot')))).toMatchObject([{ ok: true }]);
  });
}
