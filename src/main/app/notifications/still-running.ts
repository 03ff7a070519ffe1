import { existsSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { reportUnexpected } from '../../../shared/unexpected';
import { Launchers } from '../../launchers/launchers';
import { ownEntryIn } from '../../launchers/own-entry';
import { hasTray } from '../../os/tray';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { ShellWindows } from '../../shell/shell-windows';
import type { Lifetime } from '../lifetime';
import { isFirstTime, type Notify } from './notifier';

/** Says, the first time that the last window closes and Oddshell stays, how to get back to it. */
export function announceStillRunning(
  { preferences, windows }: { preferences: PreferenceStore; windows: ShellWindows },
  lifetime: Lifetime,
  notify: Notify,
): void {
  async function announce(): Promise<void> {
    if (!isFirstTime(preferences, 'still running')) return;
    notify({
      title: 'Oddshell is still running',
      body: `To open it again, ${await wayBack()}.`,
      onClick: () => void windows.showFront(),
    });
  }

  let wasOpen = false;
  windows.openedOrClosed.on(() => {
    const isOpen = windows.hasMainWindow || windows.mayRunApps;
    if (wasOpen && !isOpen && lifetime.staysWithoutWindows) announce().catch(reportUnexpected);
    wasOpen = isOpen;
  });
}

async function wayBack(): Promise<string> {
  if (await hasTray())
    return `click its icon in the ${process.platform === 'darwin' ? 'menu bar' : 'tray'}`;
  if (ownEntryIn(new Launchers(app.getPath('userData'))) !== 'absent')
    return "choose Oddshell in your system's menu";
  if (app.isPackaged) return 'start its AppImage';
  const isCheckout = existsSync(path.join(app.getAppPath(), 'src'));
  return isCheckout ? 'run "npm start" in its folder' : 'run "oddshell" in a terminal';
}
