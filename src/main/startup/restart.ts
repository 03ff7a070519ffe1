import { app } from 'electron';
import { filesInArguments } from '../formats/opened-files';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { ownProgram } from '../system/own-program';

export function restart(): void {
  app.relaunch({
    execPath: ownProgram(),
    args: process.argv.slice(1).filter(lastsPastThisLaunch),
  });
  app.quit();
}

/** Chromium's switches and the program's folder do. Our own flags and opened files do not. */
function lastsPastThisLaunch(arg: string): boolean {
  const isOurFlag = Object.values<string>(LAUNCH_FLAGS).includes(arg);
  return !isOurFlag && filesInArguments([arg], process.cwd()).length === 0;
}
