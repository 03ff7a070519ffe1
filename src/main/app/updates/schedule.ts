import type { Release } from '../../../shared/update-ipc';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { Updates } from './updates';

/** At login the network may not be up, and the wallpaper comes first. */
const START_DELAY_MS = 60_000;
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** Checks daily while the user agrees to it, and hourly while that fails. Tells of a version once a run. */
export function checkWhileAgreed(
  updates: Pick<Updates, 'check' | 'status'>,
  preferences: Pick<PreferenceStore, 'current' | 'onChange'>,
  onFound: (release: Release) => void,
): void {
  // By the clock, because timers stand still while the computer sleeps.
  let answeredAt = -Infinity;
  let toldOf: string | undefined;

  async function checkIfDue(): Promise<void> {
    if (!preferences.current.checksForUpdates || Math.abs(Date.now() - answeredAt) < DAY_MS) return;
    await updates.check();
    const { status } = updates;
    if (status.stage !== 'failed') answeredAt = Date.now();
    if (status.stage !== 'available' && status.stage !== 'byHand') return;
    if (status.release.version !== toldOf) onFound(status.release);
    toldOf = status.release.version;
  }

  const tick = (): void => void checkIfDue();
  setTimeout(tick, START_DELAY_MS);
  setInterval(tick, HOUR_MS);
  preferences.onChange(['checksForUpdates'], tick);
}
