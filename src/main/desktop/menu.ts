import { Menu, type MenuItemConstructorOptions } from 'electron';
import { wallpaperItems } from '../wallpaper/tray';
import type { Services } from './services';
import { chooseFiles } from './shell-commands';

export function installMenu(services: Services): void {
  const isMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    {
      label: '&File',
      submenu: [
        {
          label: 'Install from File…',
          accelerator: 'CmdOrCtrl+O',
          click: () => void chooseFiles(services),
        },
        { type: 'separator' },
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    { label: '&Wallpaper', submenu: wallpaperItems(services) },
    { label: '&View', submenu: [{ role: 'togglefullscreen' }, { role: 'toggleDevTools' }] },
  ];
  if (isMac) template.unshift({ role: 'appMenu' });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
