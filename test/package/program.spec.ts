import path from 'node:path';
import { expect, test } from '@playwright/test';
import { app, scene, widget, writeBundle } from '../support/bundles';
import { ROOT } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { linesOf, run } from './machine';

const MAC_FOLDER = process.arch === 'arm64' ? 'mac-arm64' : 'mac';
const WINDOWS_FOLDER = process.arch === 'arm64' ? 'win-arm64-unpacked' : 'win-unpacked';
const PROGRAMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: `${MAC_FOLDER}/Oddshell.app/Contents/Resources/bin/oddshell`,
  win32: `${WINDOWS_FOLDER}/Oddshell.exe`,
};

// Linux has the same test in deb.spec.ts: only an installed program has its sandbox helper.
const program = PROGRAMS[process.platform];
test.skip(!program, 'For macOS and Windows');

test('the packaged program runs smoke', async () => {
  const files = [scene('s'), widget('w'), app('a')].map((bundle) => writeBundle(bundle));
  const command = [path.join(ROOT, 'dist', program ?? ''), 'smoke', ...files, '--json'];
  const printed = await run(command, { env: { ...process.env, ODDSHELL_HOME: temporaryFolder() } });
  expect(linesOf(printed)).toMatchObject(files.map((file) => ({ file, ok: true })));
});
