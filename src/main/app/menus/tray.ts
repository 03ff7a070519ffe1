import { app, Menu, Tray, type MenuItemConstructorOptions as Item } from 'electron';
import { ownIcon } from '../../shell/own-icon';

let tray: Tray | undefined;

/** Puts the icon in the tray, or brings its menu up to date. */
export function showTray(items: Item[], openDesktop: () => void): void {
  (tray ??= createTray(openDesktop)).setContextMenu(
    Menu.buildFromTemplate([
      { label: 'Open Oddshell', click: openDesktop },
      { type: 'separator' },
      ...items,
      { type: 'separator' },
      { label: 'Quit Oddshell', click: () => app.quit() },
    ]),
  );
}

function createTray(openDesktop: () => void): Tray {
  const created = new Tray(ownIcon().resize({ width: process.platform === 'darwin' ? 18 : 32 }));
  created.setToolTip('Oddshell');
  return created.on('double-click', openDesktop);
}
