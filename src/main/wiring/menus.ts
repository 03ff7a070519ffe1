import { showMenuBar } from '../app/menus/menu-bar';
import { widgetAndAppItems } from '../app/menus/outside-menus';
import { showTray } from '../app/menus/tray';
import { wallpaperItems } from '../app/menus/wallpaper-menu';

import type { Parts } from './parts';

/** Menus come a little late, so that they never stand between a launch and its first frame. */
const MENU_DELAY_MS = 500;

export function keepMenusCurrent(parts: Parts): void {
  const { library, preferences, wallpapers, windows, files, help, widgets, link } = parts;
  const items = (): Electron.MenuItemConstructorOptions[] => wallpaperItems(parts);
  const timer = setTimeout(() => {
    const listed = widgetAndAppItems(library, preferences, widgets, windows);
    showTray([...listed, { type: 'separator' }, ...items()], windows);
    showMenuBar({
      files,
      help,
      wallpaperItems: items(),
      tools: parts.tools,
      onPageTool: (name) => link.sendToFocused('pageTool', name),
      onShortcut(name) {
        if (windows.all.length === 0) windows.showFront();
        link.sendToFocused('shortcut', name);
      },
    });
  }, MENU_DELAY_MS);
  library.changed.on(() => timer.refresh());
  wallpapers.changed.on(() => timer.refresh());
  preferences.onChange(
    ['widgets', 'favorites', 'startAtLogin', 'playlists', 'playlist', 'spansDisplays'],
    () => timer.refresh(),
  );
}
