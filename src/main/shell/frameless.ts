import type { BrowserWindowConstructorOptions } from 'electron';

/** For a window that shows nothing but its page. */
export const FRAMELESS: BrowserWindowConstructorOptions = {
  frame: false,
  hasShadow: false,
  skipTaskbar: true,
  // Electron 41 paints a title bar of this height under the page, whether or not there is an overlay:
  // https://github.com/electron/electron/pull/51161
  ...(process.platform === 'linux' && { titleBarOverlay: { height: -1 } }),
};
