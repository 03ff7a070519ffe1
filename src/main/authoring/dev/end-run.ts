import type { Bundle } from '../../../shared/bundle';
import { TIMED_OUT, within } from '../../../shared/deadline';
import { runningHost } from '../../../shared/urls';
import type { Monitor } from '../../guards/monitor';
import type { Watchdog } from '../../guards/watchdog';
import { hostFrame } from '../../shell/frames';
import type { ShellLink } from '../../shell/shell-link';
import type { ShellWindows } from '../../shell/shell-windows';

const PATIENCE_MS = 1000;

export interface RunningParts {
  windows: ShellWindows;
  link: ShellLink;
  monitor: Monitor;
  watchdog: Watchdog;
}

/** Lets a bundle save before it is replaced. One that is stuck in a loop loses its process. */
export async function endRun(
  { windows, link, monitor, watchdog }: RunningParts,
  bundle: Bundle,
  hasStarted: boolean,
): Promise<void> {
  const { slug } = bundle.manifest;
  const page = windows.pageOf(runningHost(bundle));
  const frame = page && hostFrame(page, runningHost(bundle));
  if (!frame) return;
  if (hasStarted) link.sendIfOpen('stop', { slug });
  const answer = hasStarted ? monitor.reached(slug, 'stopped') : frame.executeJavaScript('0');
  if ((await within(PATIENCE_MS, Promise.allSettled([answer]))) !== TIMED_OUT) return;
  // Chromium would load the next version into the same process.
  watchdog.giveUpOn(frame);
  link.sendIfOpen('stop', { slug });
  await watchdog.killHung(runningHost(bundle));
}
