// The parts that call AppKit are loaded late, as they can be loaded only on macOS.
import { outputOf } from '../../system/output-of';
import type { DesktopModule } from '../desktop';
import { systemIdleClock } from '../idle';

/** Reads `pmset -g assertions`, whose summary counts the programs that keep the display awake. */
export function keepsDisplayAwake(assertions: string): boolean {
  return /^\s*(PreventUserIdleDisplaySleep|NoDisplaySleepAssertion)\s+[1-9]/m.test(assertions);
}

export const macOs: DesktopModule = {
  signs: { platform: 'darwin' },
  describe: () => ({
    wallpaper: {
      technique: 'desktop-level',
      canSpan: false,
      hidesIcons: false,
      warning: null,
      change: null,
      open: async () => (await import('../macos/wallpaper')).atDesktopLevel,
    },
    widgets: {
      refusal: null,
      warning: null,
      open: async () => (await import('../macos/widgets')).macOsLayer,
    },
    still: null,
    idle: (electron) => ({
      ...systemIdleClock(electron),
      isKeptAwake: async () =>
        keepsDisplayAwake(await outputOf('/usr/bin/pmset', '-g', 'assertions')),
    }),
    // No covers are reported: macOS hides a covered page, which stops its frames.
    watch: ({ electron }) => ({
      pointer: () => electron.screen.getCursorScreenPoint(),
      onPress: null,
      close: () => undefined,
    }),
  }),
};
