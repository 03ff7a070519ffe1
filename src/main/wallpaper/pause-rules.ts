import type { Rect } from '../../shared/geometry';
import type { Preferences } from '../../shared/preferences';
import type { PauseReason } from '../../shared/wallpaper';

const BATTERY_FPS = 15;
/** A window's border or a gap between tiles shows nothing worth animating. */
const SLIVER_PX = 48;

export interface PowerState {
  isAsleep: boolean;
  isLocked: boolean;
  isOnBattery: boolean;
}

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

/** Whether windows, alone or together, leave nothing of an area but slivers. */
export function isCovered(area: Rect, windows: Rect[], sliverPx = SLIVER_PX): boolean {
  const gaps = windows.reduce(
    (left, window) => left.flatMap((gap) => subtract(gap, window, sliverPx)),
    [area],
  );
  return gaps.length === 0;
}

function subtract(from: Rect, cut: Rect, sliverPx: number): Rect[] {
  const left = Math.max(from.x, cut.x);
  const top = Math.max(from.y, cut.y);
  const right = Math.min(from.x + from.width, cut.x + cut.width);
  const bottom = Math.min(from.y + from.height, cut.y + cut.height);
  if (left >= right || top >= bottom) return [from];
  return [
    { ...from, height: top - from.y },
    { ...from, y: bottom, height: from.y + from.height - bottom },
    { ...from, width: left - from.x },
    { ...from, x: right, width: from.x + from.width - right },
  ].filter(({ width, height }) => width > sliverPx && height > sliverPx);
}
