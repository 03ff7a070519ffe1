import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync, watch } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeBackup } from '../../../src/main/backup/backup';
import { Library } from '../../../src/main/library/library';
import { inScratchFolder } from '../../../src/main/system/scratch-folder';
import { app, candidateOf } from '../../support/bundles';
import { BIN, oddshell } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

const home = temporaryFolder();
const backup = path.join(temporaryFolder(), 'backup.zip');

// Enough files that a backup or a restore is far from done when the signal comes.
beforeAll(async () => {
  const library = await Library.open(home);
  const files = Array.from({ length: 1000 }, (_, at) => [`${at}.txt`, randomBytes(10_000)]);
  const bundle = app('a', '', {}, Object.fromEntries(files));
  await library.install(await candidateOf(bundle), { replace: false });
  library.close();
  await writeBackup(home, backup);
}, 60_000);

/** Sends the signal as soon as something whose name matches appears in `folder`. */
async function interrupt(
  signal: NodeJS.Signals,
  [folder, name]: [string, RegExp],
  dataFolder: string,
  ...args: string[]
) {
  const env = { ...process.env, ODDSHELL_HOME: dataFolder };
  const child = spawn(process.execPath, [BIN, ...args], { env, stdio: 'ignore' });
  const watcher = watch(folder, (_, made) => {
    if (name.test(made ?? '') && !child.killed) child.kill(signal);
  });
  const [code] = await once(child, 'exit');
  watcher.close();
  expect(code).not.toBe(0);
}

const leftIn = (...folders: string[]) =>
  folders.flatMap((folder) => readdirSync(folder)).filter((name) => name.includes('oddshell-'));

async function interruptBackup(signal: NodeJS.Signals) {
  const disk = writeFiles(temporaryFolder(), { 'backup.zip': 'Earlier' });
  const file = path.join(disk, 'backup.zip');
  await interrupt(signal, [disk, /partial/], home, 'backup', file);
  expect(readFileSync(file, 'utf8')).toBe('Earlier');
  return disk;
}

async function interruptRestore(signal: NodeJS.Signals) {
  const other = temporaryFolder();
  await interrupt(signal, [other, /scratch/], other, 'restore', backup, '--yes');
  return other;
}

// Windows has no signal that a program can catch from `kill`.
describe.skipIf(process.platform === 'win32')('Ctrl+C leaves nothing', () => {
  test('of a backup', async () => {
    expect(leftIn(await interruptBackup('SIGINT'), home)).toEqual([]);
  });

  test('of a restore', async () => {
    expect(readdirSync(await interruptRestore('SIGINT'))).toEqual([]);
  });
});

test('the next use of the library sweeps up a killed backup, wherever it was going', async () => {
  const disk = await interruptBackup('SIGKILL');
  expect(leftIn(disk)).not.toEqual([]);
  await oddshell(home, ['list']);
  expect(leftIn(disk, home)).toEqual([]);
});

test('the next restore sweeps up a killed one', async () => {
  const other = await interruptRestore('SIGKILL');
  expect(leftIn(other)).not.toEqual([]);
  await oddshell(other, ['restore', backup, '--yes']);
  expect(leftIn(other)).toEqual([]);
});

test('a sweep spares what a running process is using', () =>
  inScratchFolder(async (folder) => {
    await oddshell(home, ['list']);
    expect(leftIn(home)).toEqual([path.basename(folder)]);
  }, home));

test('what an earlier version or another computer left goes after a day, and nothing else does', async () => {
  const foreign = '.oddshell-00000000-4999999-0123456789ab.partial';
  const old = ['oddshell-scratch-Ab12Cd', '.oddshell-123.partial', foreign];
  const mine = ['oddshell-scratch-my-notes', 'oddshell-backup.zip'];
  const fresh = ['oddshell-scratch-Ef34Gh', foreign.replace('ab.', 'cd.')];
  const all = [...old, ...mine, ...fresh].map((name) => [name, '']);
  const disk = writeFiles(temporaryFolder(), Object.fromEntries(all));
  for (const name of [...old, ...mine]) utimesSync(path.join(disk, name), 0, 0);
  await writeBackup(temporaryFolder(), path.join(disk, 'backup.zip'));
  expect(leftIn(disk).sort()).toEqual([...mine, ...fresh].sort());
});
