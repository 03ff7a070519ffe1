import type { BrowserWindow, BrowserWindowConstructorOptions } from 'electron';

/** For a window that shows nothing but its page. */
export const FRAMELESS: BrowserWindowConstructorOptions = {
  frame: false,
  hasShadow: false,
  skipTaskbar: true,
  // Electron 41 paints a title bar of this height under the page, whether or not there is an overlay:
  // https://github.com/electron/electron/pull/51161
  ...(process.platform === 'linux' && { titleBarOverlay: { height: -1 } }),
};

/** That same frame has a line of one pixel around it, which shows wherever the page is transparent. */
export function cropFrameLine(window: BrowserWindow): void {
  if (process.platform !== 'linux') return;
  const crop = (): void => {
    const { width, height } = window.getBounds();
    window.setShape([{ x: 1, y: 1, width: width - 2, height: height - 2 }]);
  };
  crop();
  window.on('resize', crop);
}
