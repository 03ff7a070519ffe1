import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import envPaths from 'env-paths';
import { attempt, CodedError } from '../../shared/errors';
import { ownProgram } from '../system/own-program';
import { CONDA_ELECTRON } from './conda-electron';
import { currentElectron, EXECUTABLE } from './current-runtime';
import { executableOf, fallbackElectron, hasFallback } from './fallback';
import { ensureLibraries, isOnPath } from './linux-packages';
import { notice } from './notice';
import { NPM_ELECTRON } from './npm-electron';
import { unlessFailedRecently } from './recent-failure';
import { ensureSandbox, type Ask } from './sandbox';

export interface Runtime {
  executable: string;
  /** `fallback` is the one from npm. */
  source: 'installer' | 'override' | 'download' | FallbackSource;
}

const FALLBACKS = { conda: CONDA_ELECTRON, fallback: NPM_ELECTRON };
type FallbackSource = keyof typeof FALLBACKS;

/** By the value of ODDSHELL_ELECTRON. */
const CHOICES = new Map<string, FallbackSource>([
  ['conda', 'conda'],
  ['npm', 'fallback'],
]);

/** Gives the path of an Electron that can start here, fetching whatever it lacks. */
export async function prepareElectron(packageRoot: string): Promise<string> {
  return (await prepareRuntime(packageRoot)).executable;
}

export async function prepareRuntime(packageRoot: string, ask?: Ask): Promise<Runtime> {
  if (isInstalledProgram(packageRoot)) return { executable: ownProgram(), source: 'installer' };
  const runtime = await findElectron(packageRoot);
  ensureLibraries(runtime.executable);
  await ensureSandbox(runtime.executable, ask);
  return runtime;
}

/** For the desktop, which is inside its Electron already. */
export function runningRuntime(packageRoot: string): Runtime {
  if (isInstalledProgram(packageRoot)) return { executable: ownProgram(), source: 'installer' };
  const executable = process.execPath;
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return { executable, source: 'override' };
  const source = [...CHOICES.values()].find(
    (each) => FALLBACKS[each].version === process.versions.electron,
  );
  return { executable, source: source ?? 'download' };
}

/** What an installer leaves is Electron and our code in one. */
export function isInstalledProgram(packageRoot: string): boolean {
  return path.basename(packageRoot) === 'app.asar';
}

export function versionOf({ executable, source }: Runtime): string {
  if (source === 'installer' || executable === process.execPath) return process.versions.electron;
  return evaluateIn(executable, 'process.versions.electron');
}

/** Runs an expression in the Node that is inside an Electron, and gives what it prints. */
export function evaluateIn(executable: string, expression: string): string {
  return execFileSync(executable, ['-p', expression], {
    stdio: 'pipe',
    encoding: 'utf8',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  }).trim();
}

async function findElectron(packageRoot: string): Promise<Runtime> {
  const { ELECTRON_OVERRIDE_DIST_PATH: override, ODDSHELL_ELECTRON: choice = '' } = process.env;
  if (override) return { executable: overriddenElectron(override), source: 'override' };

  const cache = envPaths('oddshell', { suffix: '' }).cache;
  const chosen = CHOICES.get(choice);
  if (chosen) return useFallback(chosen, cache, `ODDSHELL_ELECTRON is "${choice}"`);

  const current = await attempt(() => currentElectron(packageRoot, cache));
  if (current.ok) return { executable: current.value, source: 'download' };
  const reason = `The current Electron could not be downloaded (${current.message})`;
  assertHasFallback(reason);
  const conda = await attempt(() => fetchFromConda(cache));
  if (conda.ok) return useFallback('conda', cache, reason);
  notice(conda.message);
  return useFallback('fallback', cache, reason);
}

async function fetchFromConda(cache: string): Promise<void> {
  if (existsSync(executableOf(CONDA_ELECTRON, cache))) return;
  if (!isOnPath('micromamba')) {
    throw new CodedError(
      'no_runtime',
      `With micromamba on the PATH, set-up can fetch Electron ${CONDA_ELECTRON.version}.`,
    );
  }
  await unlessFailedRecently(path.join(cache, 'failed-conda'), [], () =>
    fallbackElectron(CONDA_ELECTRON, cache),
  );
}

async function useFallback(source: FallbackSource, cache: string, why: string): Promise<Runtime> {
  assertHasFallback(why);
  const fallback = FALLBACKS[source];
  const executable = await fallbackElectron(fallback, cache);
  notice(
    `${why}, so this runs on Electron ${fallback.version} from ${fallback.origin}. It gets no security fixes: use it only for tests and for trying Oddshell.`,
  );
  return { executable, source };
}

function assertHasFallback(why: string): void {
  if (hasFallback()) return;
  throw new CodedError(
    'no_runtime',
    `${why}, and the fallbacks exist only for Linux on x64. Set HTTPS_PROXY if your network has a proxy, ELECTRON_MIRROR to a mirror that you can reach, or ELECTRON_OVERRIDE_DIST_PATH to an unpacked Electron.`,
  );
}

function overriddenElectron(folder: string): string {
  const executable = path.resolve(folder, EXECUTABLE);
  if (existsSync(executable)) return executable;
  throw new CodedError(
    'no_runtime',
    `ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${executable}. Point it at an unpacked Electron, or unset it.`,
  );
}
