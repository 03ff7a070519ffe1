import { CodedError } from './errors';

export const WALLPAPER_ACTIONS = ['off', 'pause', 'resume', 'next'] as const;
export type WallpaperAction = (typeof WALLPAPER_ACTIONS)[number];

export type PauseReason = 'user' | 'asleep' | 'locked' | 'battery' | 'covered';

export interface DisplayStatus {
  /** Counted from 1, the primary display first. */
  display: number;
  label: string;
  width: number;
  height: number;
  slug: string | null;
  state: 'off' | 'starting' | 'running' | 'paused' | 'failed';
  pausedBy: PauseReason | null;
  /** Why it failed, or what it cannot draw. */
  message: string | null;
}

export interface WallpaperStatus {
  isPausedByUser: boolean;
  displays: DisplayStatus[];
}

const PAUSES: Record<PauseReason, string> = {
  user: 'paused',
  asleep: 'paused for sleep',
  locked: 'paused while the screen is locked',
  battery: 'paused on battery',
  covered: 'paused while covered',
};

export function describeState({ state, pausedBy }: DisplayStatus): string {
  if (state === 'failed') return 'stopped, showing its still';
  return state === 'paused' && pausedBy ? PAUSES[pausedBy] : state;
}

export function iconsWarning(desktopName: string): string {
  return `On ${desktopName}, a live wallpaper covers your desktop icons until you turn it off, or may itself be hidden by them.`;
}

export function webGlOffer(feature: string): string {
  return `It uses ${feature}, which the canvas renderer cannot draw. WebGL can, but without a GPU it costs several times the CPU.`;
}

export function noWallpaper(): CodedError {
  return new CodedError(
    'no_wallpaper',
    'No wallpaper is running. Start one with "oddshell wallpaper SLUG".',
  );
}
