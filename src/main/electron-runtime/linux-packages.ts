import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { CodedError } from '../../shared/errors';
import { notice } from './notice';

export const ELECTRON_PACKAGES = [
  'libgtk-3-0',
  'libnss3',
  'libasound2',
  'libgbm1',
  'libxss1',
  'libxtst6',
  'libnotify4',
  'fonts-dejavu-core',
];

export function ensureLibraries(executable: string): void {
  if (process.platform !== 'linux') return;
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  const missing = /(\S+) => not found/.exec(stdout)?.[1];
  if (missing) install(ELECTRON_PACKAGES, `Electron lacks ${missing}`);
}

export function ensureProgram(program: string, debianPackage: string): void {
  if (!isOnPath(program)) install([debianPackage], `${program} is not installed`);
}

export function ensureFile(file: string, debianPackages: string[]): void {
  if (!existsSync(file)) install(debianPackages, `${file} is missing`);
}

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(':').some((folder) => existsSync(`${folder}/${program}`));
}

function install(packages: string[], reason: string): void {
  const isDebian = existsSync('/etc/debian_version');
  const mayInstall = isDebian && process.getuid?.() === 0;
  if (mayInstall) {
    notice(`${reason}. Installing ${packages.join(' ')}…`);
    // One unreachable source fails the update, and the install may work all the same.
    aptGet(['update']);
  }
  const args = ['install', '-y', '--no-install-recommends', ...packages.map(availableName)];
  if (mayInstall && aptGet(args)) return;
  const advice = isDebian ? 'Run:' : "Install your system's equivalent of:";
  throw new CodedError('no_runtime', `${reason}. ${advice}\n  sudo apt-get ${args.join(' ')}`);
}

/** Debian 13 and Ubuntu 24.04 renamed the libraries that changed with 64-bit time. */
export function newerName(name: string): string {
  return `${name}t64`;
}

function availableName(name: string): string {
  const renamed = newerName(name);
  return spawnSync('apt-cache', ['show', renamed]).status === 0 ? renamed : name;
}

function aptGet(args: string[]): boolean {
  const { status } = spawnSync('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=120', ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  return status === 0;
}
