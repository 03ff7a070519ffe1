// The decisions in telling whether anyone is at the computer, apart from the calls.
import type { Rect } from '../../../shared/geometry';
import { isWaylandSession } from '../survey';

/** Scaling by a fraction rounds a window's edges and a display's differently. */
const ROUNDING_PX = 1;

export type IdleSourceName = 'macOs' | 'wayland' | 'windowList';

export function idleSourceName(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): IdleSourceName {
  if (platform === 'darwin') return 'macOs';
  return platform === 'linux' && isWaylandSession(env) ? 'wayland' : 'windowList';
}

/** Reads `pmset -g assertions`, whose summary counts the programs that keep the display awake. */
export function keepsDisplayAwake(assertions: string): boolean {
  return /^\s*(PreventUserIdleDisplaySleep|NoDisplaySleepAssertion)\s+[1-9]/m.test(assertions);
}

/** Reads gdbus's print of Mutter's reply, such as "(uint64 1500,)". */
export function idleMsIn(reply: string): number | undefined {
  const digits = /^\(uint64 (\d+),\)/.exec(reply)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function isFullScreen(window: Rect, display: Rect): boolean {
  const sides = ['x', 'y', 'width', 'height'] as const;
  return sides.every((side) => Math.abs(window[side] - display[side]) <= ROUNDING_PX);
}
