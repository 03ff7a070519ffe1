import { app } from 'electron';
import { displayFlags } from '../electron-runtime/display';
import { usualHomeFolder } from '../system/folders';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { ownProgram } from '../system/own-program';

/** What the system must run to start this Oddshell on a data folder. */
export function ownCommand(home: string, ...flags: string[]): [program: string, ...args: string[]] {
  return [
    ownProgram(),
    ...displayFlags(),
    ...process.argv.filter((arg) => arg === '--no-sandbox'),
    ...(app.isPackaged ? [] : [app.getAppPath()]),
    ...(home === usualHomeFolder() ? [] : [`${LAUNCH_FLAGS.home}=${home}`]),
    ...flags,
  ];
}
