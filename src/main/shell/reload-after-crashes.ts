import type { BrowserWindow } from 'electron';
import { BackOff } from '../../shared/back-off';

/** For a page of ours that can start again from its address and the preferences. */
export function reloadAfterCrashes(window: BrowserWindow): void {
  const backOff = new BackOff();
  let timer: NodeJS.Timeout | undefined;
  window.webContents.on('render-process-gone', () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!window.isDestroyed() && window.webContents.isCrashed()) window.reload();
    }, backOff.nextWaitMs());
  });
}
