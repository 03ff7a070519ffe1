import { app, Menu, Tray, type MenuItemConstructorOptions as Item } from 'electron';
import { ownIcon } from '../../shell/own-icon';
import type { ShellWindows } from '../../shell/shell-windows';

const IS_MAC = process.platform === 'darwin';

let tray: Tray | undefined;

/** Puts the icon in the tray, or brings its menu up to date. */
export function showTray(items: Item[], windows: ShellWindows): void {
  (tray ??= createTray(windows)).setContextMenu(
    Menu.buildFromTemplate([
      { label: 'Open the Shop', click: () => windows.showShop() },
      { label: 'Open the Oddshell window', click: () => void windows.show() },
      { type: 'separator' },
      ...items,
      { type: 'separator' },
      { label: 'Settings', click: () => windows.showShop({ page: 'settings' }) },
      { label: 'Help', click: () => windows.showShop({ page: 'help' }) },
      { label: 'Quit Oddshell', click: () => app.quit() },
    ]),
  );
}

function createTray(windows: ShellWindows): Tray {
  const created = new Tray(ownIcon().resize({ width: IS_MAC ? 18 : 32 }));
  created.setToolTip('Oddshell');
  // On macOS any click opens the menu.
  return IS_MAC ? created : created.on('click', () => windows.showShop());
}
