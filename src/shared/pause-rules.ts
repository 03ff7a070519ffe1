import { NOTHING_LOWERED, type Quality } from './budget';
import type { Preferences } from './preferences';
import type { PauseReason } from './wallpaper';

const BATTERY_FPS = 15;
/** What a video is taken to run at. */
const VIDEO_FPS = 30;

export interface PowerState {
  isAsleep: boolean;
  /** The screen is locked, blank or off. */
  isLocked: boolean;
  isOnBattery: boolean;
}

export interface Conditions extends PowerState {
  isPausedByUser?: boolean;
  isCovered?: boolean;
  /** Whose pace it is. */
  slug?: string;
}

export interface Pace extends Quality {
  pausedBy: PauseReason | null;
  /** Nobody can see it, whichever reason is given for the pause. */
  isUnseen: boolean;
  /** A video cannot skip the decoding of a frame, so the budget slows it down instead. */
  videoSpeed: number;
}

/** For whatever moves by itself: a wallpaper, the screensaver, the window's scene or a widget. */
export function paceFor(
  now: Conditions,
  { maxFps, renderScale, onBattery }: Pick<Preferences, 'maxFps' | 'renderScale' | 'onBattery'>,
  lowering = NOTHING_LOWERED,
): Pace {
  const reasons: [PauseReason, boolean | undefined][] = [
    ['budget', lowering.stills.includes(now.slug ?? '')],
    ['user', now.isPausedByUser],
    ['asleep', now.isAsleep],
    ['locked', now.isLocked],
    ['battery', now.isOnBattery && onBattery === 'pause'],
    ['covered', now.isCovered],
  ];
  const wantedFps = now.isOnBattery && onBattery === 'slow' ? BATTERY_FPS : maxFps;
  return {
    pausedBy: reasons.find(([, applies]) => applies)?.[0] ?? null,
    isUnseen: now.isAsleep || now.isLocked || now.isCovered === true,
    maxFps: lowering.maxFps === null ? wantedFps : Math.min(lowering.maxFps, wantedFps ?? Infinity),
    renderScale: Math.min(renderScale, lowering.renderScale),
    videoSpeed: (lowering.maxFps ?? VIDEO_FPS) / VIDEO_FPS,
  };
}
