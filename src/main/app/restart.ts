import { spawn } from 'node:child_process';
import { app } from 'electron';
import { filesInArguments } from '../formats/opened-files';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { ownProgram } from '../system/own-program';
import type { Lifetime } from './lifetime';

/** A relaunch cannot be called off, so it is set up only once every app may go. */
export function restart(lifetime: Lifetime, prepare?: () => Promise<unknown>): Promise<void> {
  return lifetime.quitIfAgreed('restart', async () => {
    await prepare?.();
    relaunchAfterQuit();
  });
}

export function relaunchAfterQuit(): void {
  const execPath = ownProgram();
  const args = process.argv.slice(1).filter(lastsPastThisLaunch);
  if (process.platform !== 'linux' || !app.isPackaged) return app.relaunch({ execPath, args });
  // Electron's relaunch sets no_new_privs, under which the setuid sandbox, pkexec and an AppImage's
  // mount all fail: https://github.com/electron/electron/issues/41463. The pipe closes when we end.
  spawn('/bin/sh', ['-c', 'read -r _; exec "$@" < /dev/null', 'sh', execPath, ...args], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}

/** Chromium's switches and the program's folder do. Our own flags and opened files do not. */
function lastsPastThisLaunch(arg: string): boolean {
  const isOurFlag = Object.values<string>(LAUNCH_FLAGS).includes(arg);
  return !isOurFlag && filesInArguments([arg], process.cwd()).length === 0;
}
