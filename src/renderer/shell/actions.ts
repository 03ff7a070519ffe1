// Things that both the palette and a menu or a button offer.
import {
  AppWindow,
  CircleHelp,
  Download,
  FolderOpen,
  ImagePlus,
  PackagePlus,
  PanelRight,
  ScanSearch,
  Settings,
  Shuffle,
  SquareArrowOutUpRight,
  Store,
} from 'lucide-preact';
import { sceneAfter, SHUFFLE } from '../../shared/playlists';
import type { Action } from './overlays';
import { PAGE_ROLE } from './page-role';
import type { Services } from './services';
import { startUsing } from './uses';
import { SHOP_WINDOW } from './windows/window-kinds';

export function shuffleScene(services: Services): void {
  const { model } = services;
  const next = sceneAfter(SHUFFLE, model.preferences.scene.value, model.shelf());
  startUsing(services, model.find(next ?? null));
}

/** For the Oddshell window's own desktop. */
export function windowActions(services: Services): Action[] {
  const { shop, widgets, bridge } = services;
  return [
    { label: 'Open the Shop', icon: Store, run: () => shop.open() },
    { label: "Shuffle this window's wallpaper", icon: Shuffle, run: () => shuffleScene(services) },
    { label: 'Tidy widgets', icon: PanelRight, run: () => widgets.dockAll() },
    { label: 'Install or import…', icon: PackagePlus, run: () => bridge.chooseFiles() },
    { label: 'Export workspace…', icon: Download, run: () => bridge.exportWorkspace() },
    { label: 'Settings', icon: Settings, run: () => shop.open('settings') },
    { label: 'Help', icon: CircleHelp, run: () => shop.open('help') },
  ];
}

export function importActions({ bridge }: Services): Action[] {
  return [
    { label: 'Add a file', icon: ImagePlus, run: () => bridge.chooseFiles() },
    { label: 'Add a folder', icon: FolderOpen, run: () => bridge.chooseFolder() },
    { label: 'Look in Steam', icon: ScanSearch, run: () => bridge.offerFromSteam() },
  ];
}

/** From the Shop's own window to the Oddshell window, or the other way. */
export function otherWindowAction(services: Services): Action & { shortLabel: string } {
  const { bridge, shop, windows } = services;
  if (PAGE_ROLE === 'shop') {
    const run = (): Promise<void> => bridge.showWindow();
    return {
      label: 'Open the Oddshell window',
      shortLabel: 'Oddshell window',
      icon: AppWindow,
      run,
    };
  }
  return {
    label: 'Open the Shop in its own window',
    shortLabel: 'Pop out the Shop',
    icon: SquareArrowOutUpRight,
    run: () => windows.close(SHOP_WINDOW).then(() => bridge.showShop({ page: shop.page.value })),
  };
}
