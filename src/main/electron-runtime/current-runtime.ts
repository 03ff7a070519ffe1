// The Electron that package.json asks for, downloaded at first use.
import { existsSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { CodedError } from '../../shared/errors';
import { reasonOf } from '../network/transport';
import { hasFallback } from './fallback';
import { notice } from './notice';
import { unlessFailedRecently } from './recent-failure';

export const CURRENT_VERSION = manifest.devDependencies.electron.replace(/^\D/, '');

const PACKAGE_FOLDER = path.join('node_modules', 'electron');

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};
export const EXECUTABLE = EXECUTABLES[process.platform] ?? 'electron';

export function isOutdated(version: string): boolean {
  return parseInt(version) < parseInt(CURRENT_VERSION);
}

/** Throws the reason if it cannot be downloaded. */
export async function currentElectron(packageRoot: string, cache: string): Promise<string> {
  // Electron downloads into its own package, and after "sudo npm install -g" ours is read-only.
  const isCheckout = existsSync(path.join(packageRoot, PACKAGE_FOLDER));
  const project = isCheckout ? packageRoot : path.join(cache, `electron-${CURRENT_VERSION}`);
  const folder = path.join(project, PACKAGE_FOLDER);
  const executable = path.join(folder, 'dist', EXECUTABLE);
  // The installer writes path.txt last, so a download that was cut short does not count.
  if (existsSync(path.join(folder, 'path.txt')) && existsSync(executable)) return executable;

  async function download(): Promise<string> {
    notice('Downloading Electron…');
    try {
      const { installElectron, installPackage } = await import('./electron-download');
      if (!isCheckout) installPackage(project, CURRENT_VERSION);
      await installElectron(folder);
      return executable;
    } catch (error) {
      throw new CodedError('download_failed', reasonOf(error));
    }
  }
  if (!hasFallback()) return download();
  const settings = [folder, process.env.ELECTRON_MIRROR];
  return unlessFailedRecently(path.join(cache, 'failed-download'), settings, download);
}
