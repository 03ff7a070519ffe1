import type { OpenIdleClock } from './desktop';

/** For X11, Windows and macOS, where Electron can tell. */
export const systemIdleClock = (({ powerMonitor }) => ({
  idleMs: () => powerMonitor.getSystemIdleTime() * 1000,
  isKeptAwake: () => false,
})) satisfies OpenIdleClock;
