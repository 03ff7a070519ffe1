import { existsSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { Launchers } from '../launchers/launchers';
import { ownEntryIn } from '../launchers/own-entry';
import { hasTray } from '../os/tray';

/** How to reach Oddshell on this desktop when it has no window, as the end of a sentence. */
export async function wayBack(): Promise<string> {
  if (await hasTray())
    return `click Oddshell's icon in the ${process.platform === 'darwin' ? 'menu bar' : 'tray'}`;
  if (ownEntryIn(new Launchers(app.getPath('userData'))) !== 'absent')
    return "choose Oddshell in your system's menu";
  if (app.isPackaged) return 'start its AppImage';
  const isCheckout = existsSync(path.join(app.getAppPath(), 'src'));
  return isCheckout ? 'run "npm start" in its folder' : 'run "oddshell" in a terminal';
}
