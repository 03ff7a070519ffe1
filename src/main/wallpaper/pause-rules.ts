import type { Preferences } from '../../shared/preferences';
import type { PauseReason } from '../../shared/wallpaper';
import type { PowerState } from '../os/power';

const BATTERY_FPS = 15;

export interface Conditions extends PowerState {
  isPausedByUser: boolean;
  isCovered: boolean;
}

export interface Pace {
  pausedBy: PauseReason | null;
  /** Nobody can see it, whichever reason is given for the pause. */
  isUnseen: boolean;
  maxFps: Preferences['maxFps'];
}

export function paceFor(
  now: Conditions,
  { maxFps, onBattery }: Pick<Preferences, 'maxFps' | 'onBattery'>,
): Pace {
  const reasons: [PauseReason, boolean][] = [
    ['user', now.isPausedByUser],
    ['asleep', now.isAsleep],
    ['locked', now.isLocked],
    ['battery', now.isOnBattery && onBattery === 'pause'],
    ['covered', now.isCovered],
  ];
  return {
    pausedBy: reasons.find(([, applies]) => applies)?.[0] ?? null,
    isUnseen: now.isAsleep || now.isLocked || now.isCovered,
    maxFps: now.isOnBattery && onBattery === 'slow' ? BATTERY_FPS : maxFps,
  };
}
