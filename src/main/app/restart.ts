import { app } from 'electron';
import { filesInArguments } from '../formats/opened-files';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { ownProgram } from '../system/own-program';
import type { Lifetime } from './lifetime';

/** A relaunch cannot be called off, so it is set up only once every app may go. */
export function restart(lifetime: Lifetime, prepare?: () => Promise<unknown>): Promise<void> {
  return lifetime.quitIfAgreed('restart', async () => {
    await prepare?.();
    app.relaunch({
      execPath: ownProgram(),
      args: process.argv.slice(1).filter(lastsPastThisLaunch),
    });
  });
}

/** Chromium's switches and the program's folder do. Our own flags and opened files do not. */
function lastsPastThisLaunch(arg: string): boolean {
  const isOurFlag = Object.values<string>(LAUNCH_FLAGS).includes(arg);
  return !isOurFlag && filesInArguments([arg], process.cwd()).length === 0;
}
