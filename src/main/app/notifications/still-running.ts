import { STILL_RUNNING } from '../../../shared/preferences';
import { reportUnexpected } from '../../../shared/unexpected';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { ShellWindows } from '../../shell/shell-windows';
import type { Lifetime } from '../lifetime';
import { wayBack } from '../way-back';
import { isFirstTime, type Notify } from './notifier';

/** Says, the first time that the last window closes and Oddshell stays, how to get back to it. */
export function announceStillRunning(
  { preferences, windows }: { preferences: PreferenceStore; windows: ShellWindows },
  lifetime: Lifetime,
  notify: Notify,
): void {
  async function announce(): Promise<void> {
    if (!isFirstTime(preferences, STILL_RUNNING)) return;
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
