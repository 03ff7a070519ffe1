// The Electron that package.json asks for, downloaded at first use.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { hasFallback } from './fallback-runtime';
import { notice } from './notice';

export const CURRENT_VERSION = manifest.devDependencies.electron.replace(/^\D/, '');

const DOWNLOAD_LIMIT_MS = 5 * 60_000;
const RETRY_DOWNLOAD_AFTER_MS = 24 * 60 * 60_000;
const PACKAGE_FOLDER = path.join('node_modules', 'electron');

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};
export const EXECUTABLE = EXECUTABLES[process.platform] ?? 'electron';

export function isOutdated(version: string): boolean {
  return parseInt(version) < parseInt(CURRENT_VERSION);
}

/** Undefined if it cannot be downloaded. */
export function currentElectron(packageRoot: string, cache: string): string | undefined {
  // Electron downloads into its own package, and after "sudo npm install -g" ours is read-only.
  const isCheckout = existsSync(path.join(packageRoot, PACKAGE_FOLDER));
  const project = isCheckout ? packageRoot : path.join(cache, `electron-${CURRENT_VERSION}`);
  const folder = path.join(project, PACKAGE_FOLDER);
  const executable = path.join(folder, 'dist', EXECUTABLE);
  // The installer writes path.txt last, so a download that was cut short does not count.
  if (existsSync(path.join(folder, 'path.txt')) && existsSync(executable)) return executable;

  // Offline, each start would otherwise wait for the same failure.
  const lastFailure = path.join(cache, 'failed-download');
  const source = `${folder} ${process.env.ELECTRON_MIRROR ?? ''}`;
  if (hasFallback() && failedLately(lastFailure, source)) return undefined;

  notice('Downloading Electron…');
  if (!isCheckout) installPackage(project);
  const { status } = spawnSync(process.execPath, [path.join(folder, 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  if (status === 0) return executable;
  mkdirSync(cache, { recursive: true });
  writeFileSync(lastFailure, source);
  return undefined;
}

function installPackage(project: string): void {
  mkdirSync(project, { recursive: true });
  const wanted = { private: true, dependencies: { electron: CURRENT_VERSION } };
  writeFileSync(path.join(project, 'package.json'), JSON.stringify(wanted));
  // On Windows, npm is a batch file.
  spawnSync('npm install --ignore-scripts --no-audit', {
    cwd: project,
    shell: true,
    stdio: 'ignore',
    timeout: DOWNLOAD_LIMIT_MS,
  });
}

function failedLately(record: string, source: string): boolean {
  const failedAt = statSync(record, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - failedAt < RETRY_DOWNLOAD_AFTER_MS && readFileSync(record, 'utf8') === source;
}
