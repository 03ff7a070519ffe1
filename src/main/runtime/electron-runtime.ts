import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import envPaths from 'env-paths';
import { CodedError } from '../../shared/errors';
import { FALLBACK_VERSION, fallbackRuntime, hasFallback } from './fallback-runtime';
import { ensureLibraries } from './linux-packages';
import { notice } from './notice';

const DOWNLOAD_LIMIT_MS = 5 * 60_000;
const RETRY_DOWNLOAD_AFTER_MS = 24 * 60 * 60_000;

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};
const EXECUTABLE = EXECUTABLES[process.platform] ?? 'electron';

/** Gives the path of an Electron that can start here, fetching whatever it lacks. */
export async function prepareElectron(packageRoot: string): Promise<string> {
  const executable = await findElectron(packageRoot);
  ensureLibraries(executable);
  return executable;
}

/** Chromium refuses to run its sandbox as root. Nobody else goes without it. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

async function findElectron(packageRoot: string): Promise<string> {
  const { ELECTRON_OVERRIDE_DIST_PATH: override, ODDSHELL_ELECTRON: choice } = process.env;
  if (override) return overriddenElectron(override);

  const cache = envPaths('oddshell', { suffix: '' }).cache;
  const wantsFallback = choice === 'npm';
  const current = wantsFallback ? undefined : currentElectron(packageRoot, cache);
  if (current) return current;

  const reason = wantsFallback
    ? 'ODDSHELL_ELECTRON is "npm"'
    : 'The current Electron could not be downloaded';
  if (!hasFallback()) {
    throw new CodedError(
      'no_runtime',
      `${reason}, and the fallback exists only for Linux on x64. Set ELECTRON_MIRROR to a mirror that you can reach, or ELECTRON_OVERRIDE_DIST_PATH to an unpacked Electron.`,
    );
  }
  notice(
    `${reason}, so this runs on the fallback, Electron ${FALLBACK_VERSION}. It gets no security fixes: use it only for tests and for trying Oddshell.`,
  );
  return fallbackRuntime(cache);
}

function overriddenElectron(folder: string): string {
  const executable = path.resolve(folder, EXECUTABLE);
  if (existsSync(executable)) return executable;
  throw new CodedError(
    'no_runtime',
    `ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${executable}. Point it at an unpacked Electron, or unset it.`,
  );
}

function currentElectron(packageRoot: string, cache: string): string | undefined {
  const require = createRequire(path.join(packageRoot, 'package.json'));
  const folder = path.dirname(require.resolve('electron/package.json'));
  const executable = path.join(folder, 'dist', EXECUTABLE);
  // The installer writes path.txt last, so a download that was cut short does not count.
  if (existsSync(path.join(folder, 'path.txt')) && existsSync(executable)) return executable;

  // Offline, each start would otherwise wait for the same failure.
  const lastFailure = path.join(cache, 'failed-download');
  const source = `${folder} ${process.env.ELECTRON_MIRROR ?? ''}`;
  if (hasFallback() && failedLately(lastFailure, source)) return undefined;

  notice('Downloading Electron…');
  const { status } = spawnSync(process.execPath, [path.join(folder, 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  if (status === 0) return executable;
  mkdirSync(cache, { recursive: true });
  writeFileSync(lastFailure, source);
  return undefined;
}

function failedLately(record: string, source: string): boolean {
  const failedAt = statSync(record, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - failedAt < RETRY_DOWNLOAD_AFTER_MS && readFileSync(record, 'utf8') === source;
}
