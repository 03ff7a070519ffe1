import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError, type ErrorCode } from '../../shared/errors';
import { DesktopClient } from '../control/socket';
import { isDiskFull, noRoomAt } from '../storage/disk-full';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { displayFlags } from './display';
import { isInstalledProgram } from './electron-runtime';
import { sandboxFlags } from './sandbox';

const START_LIMIT_MS = 60_000;
const QUIT_LIMIT_MS = 10_000;
const POLL_MS = 25;

export interface Launch {
  electron: string;
  packageRoot: string;
  home: string;
  args?: string[];
  env?: Record<string, string>;
}

/** Runs the desktop in this terminal, and gives its exit code. */
export async function runDesktop(launch: Launch): Promise<number> {
  const child = spawnElectron(launch, { stdio: 'inherit' });
  process.once('exit', () => child.kill());
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 1;
}

/** Starts a desktop that outlives this process. */
export async function leaveDesktopRunning(launch: Launch): Promise<void> {
  const child = await startInBackground(launch, { detached: true });
  child.unref();
}

/** Starts a desktop for the length of `work`. */
export async function withDesktop<Result>(
  launch: Launch,
  work: (desktop: DesktopClient) => Promise<Result>,
): Promise<Result> {
  const child = await startInBackground(launch, {});
  const exited = once(child, 'exit');
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  const desktop = new DesktopClient(launch.home);
  try {
    return await work(desktop);
  } finally {
    desktop.send('quit').catch(() => undefined);
    if ((await within(QUIT_LIMIT_MS, exited)) === TIMED_OUT) kill();
    await exited;
    process.off('exit', kill);
  }
}

async function startInBackground(launch: Launch, options: SpawnOptions): Promise<ChildProcess> {
  mkdirSync(launch.home, { recursive: true });
  const logFile = path.join(launch.home, 'last-start.log');
  const log = openSync(logFile, 'w');
  const child = spawnElectron(launch, { ...options, stdio: ['ignore', log, log] });
  closeSync(log);
  await once(child, 'spawn');

  const desktop = new DesktopClient(launch.home);
  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await desktop.isRunning())) {
    // A clean exit means that another desktop got there first, and will answer in a moment.
    const hasFailed = child.signalCode !== null || Boolean(child.exitCode);
    if (hasFailed || Date.now() > deadline) {
      child.kill('SIGKILL');
      // On a full disk, what the desktop said never reached the log.
      if (isDiskFull(launch.home)) throw noRoomAt(launch.home);
      throw failureIn(readFileSync(logFile, 'utf8'));
    }
    await sleep(POLL_MS);
  }
  return child;
}

/** A desktop that refuses to start says why as the CLI does, with the code in brackets. */
function failureIn(log: string): CodedError {
  const [, message, code] = /^(.+) \[([a-z_]+)\]\r?$/m.exec(log) ?? [];
  if (message) return new CodedError(code as ErrorCode, message);
  const said = log.trim().split('\n').slice(-5).join('\n');
  return new CodedError('no_runtime', `The desktop did not start. Its last words:\n${said}`);
}

function spawnElectron(launch: Launch, options: SpawnOptions): ChildProcess {
  const { electron, packageRoot, home, args = [] } = launch;
  const env = { ...process.env, ...launch.env };
  const program = isInstalledProgram(packageRoot) ? [] : [packageRoot];
  const flags = [...sandboxFlags(), ...displayFlags(env)];
  return spawn(electron, [...flags, ...program, LAUNCH_FLAGS.fromCli, ...args], {
    ...options,
    // Terminals inside other Electron programs set ELECTRON_RUN_AS_NODE.
    env: { ...env, ODDSHELL_HOME: home, ELECTRON_RUN_AS_NODE: undefined },
  });
}
