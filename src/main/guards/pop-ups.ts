import {
  BrowserWindow,
  type BrowserWindowConstructorOptions,
  type WebContents,
  type WindowOpenHandlerResponse,
} from 'electron';
import type { Bundle } from '../../shared/bundle';
import { oneLine } from '../../shared/format';
import { clamp } from '../../shared/math';
import { APP_PREFERENCES } from '../shell/host-preferences';
import { ownIcon } from '../shell/own-icon';
import { shortcutOf } from './guests';

/** Electron does not say whether anyone clicked, so a count is all that stops a flood. */
export const MOST_POP_UPS = 6;

export function hasRoomForPopUp(opener: WebContents): boolean {
  const its = BrowserWindow.getAllWindows().filter(
    ({ webContents }) => webContents.session === opener.session,
  );
  return its.length < MOST_POP_UPS;
}

/** A window for one of an app's own pages. It has the app's session, and so its guards. */
export function popUp(
  opener: WebContents,
  { manifest }: Bundle,
  url: string,
  mayClose: (page: WebContents) => Promise<boolean>,
): WindowOpenHandlerResponse {
  // The page's own wishes could make a window that is hidden, has no frame, or stays on top.
  function createWindow(
    asked: BrowserWindowConstructorOptions & { webContents?: WebContents },
  ): WebContents {
    const window = new BrowserWindow({
      ...(asked.webContents && { webContents: asked.webContents }),
      title: manifest.name,
      icon: ownIcon(),
      width: clamp(asked.width ?? 900, 320, 1600),
      height: clamp(asked.height ?? 700, 240, 1000),
      useContentSize: true,
      autoHideMenuBar: true,
      webPreferences: { ...APP_PREFERENCES, session: opener.session },
    });
    // The menu bar would hear of it only if the page let it pass.
    window.webContents.on('before-input-event', (event, input) => {
      if (input.type !== 'keyDown' || shortcutOf(input) !== 'close') return;
      event.preventDefault();
      window.close();
    });
    // Its title always says whose it is.
    window.on('page-title-updated', (event, title, isExplicit) => {
      event.preventDefault();
      if (isExplicit) window.setTitle(`${manifest.name}: ${oneLine(title)}`);
    });
    function close(): void {
      if (!window.isDestroyed()) window.destroy();
    }
    window.on('close', (event) => {
      event.preventDefault();
      void mayClose(window.webContents).then((isAgreed) => isAgreed && close());
    });
    opener.once('destroyed', close);
    window.once('closed', () => opener.off('destroyed', close));
    // A middle click comes with no page of its own.
    if (!asked.webContents) window.loadURL(url).catch(() => undefined);
    return window.webContents;
  }
  return {
    action: 'allow',
    overrideBrowserWindowOptions: { webPreferences: APP_PREFERENCES },
    createWindow,
  };
}
