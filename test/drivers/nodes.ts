import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { npm, ROOT } from '../../scripts/npm.js';
import { isOnPath } from '../../src/main/electron-runtime/linux-packages';

const VERSIONS = { libsql: '20.20.2', 'node:sqlite': '24.16.0' };
export type DriverName = keyof typeof VERSIONS;
export const DRIVERS = Object.keys(VERSIONS) as DriverName[];

/** A Node on which Oddshell uses this driver: conda-forge's build, or npm's where that is out of reach. */
export function nodeWith(driver: DriverName) {
  const version = VERSIONS[driver];
  const prefix = path.join(ROOT, 'node_modules/.cache', `node-${version}`);
  return (isOnPath('micromamba') ? fromCondaForge : fromNpm)(version, prefix);
}

function fromCondaForge(version: string, prefix: string) {
  const node = path.join(prefix, 'bin/node');
  if (existsSync(node)) return node;
  const options = ['--yes', '--quiet', '--override-channels', '--channel=conda-forge'];
  execFileSync('micromamba', ['create', ...options, `--prefix=${prefix}`, `nodejs=${version}`], {
    stdio: 'inherit',
  });
  return node;
}

function fromNpm(version: string, prefix: string) {
  const name = `node-linux-${process.arch}`;
  const node = path.join(prefix, 'node_modules', name, 'bin/node');
  if (existsSync(node)) return node;
  const options = ['--no-save', '--ignore-scripts', '--no-fund', `--prefix=${prefix}`];
  npm(`Fetching Node ${version}`, ['install', ...options, `${name}@${version}`]);
  return node;
}
