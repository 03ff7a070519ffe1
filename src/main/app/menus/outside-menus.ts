// The menus of what lives on the real desktop: in the tray, and in a widget's own window.
import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { isOfType, type BundleOf } from '../../../shared/bundle';
import type { WidgetHome } from '../../../shared/outside-ipc';
import type { Library } from '../../library/library';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { DesktopWidgets } from '../../widgets/desktop-widgets';
import type { ShellWindows } from '../../shell/shell-windows';
import { asLabel } from './labels';

export function widgetAndAppItems(
  library: Library,
  preferences: PreferenceStore,
  widgets: DesktopWidgets,
  windows: ShellWindows,
): Item[] {
  const all = <Type extends 'widget' | 'app'>(type: Type): BundleOf<Type>[] =>
    library.bundles.filter((bundle) => isOfType(bundle, type)).filter(({ enabled }) => enabled);
  const listing = (label: string, submenu: Item[]): Item => ({
    label,
    submenu,
    enabled: submenu.length > 0,
  });
  const widgetItem = ({ manifest: { slug, name } }: BundleOf<'widget'>): Item => {
    const checked = preferences.current.widgets.some(
      (placed) => placed.slug === slug && placed.outside,
    );
    const click = mover(widgets, windows, slug, checked ? 'nowhere' : 'desktop');
    return { label: asLabel(name), type: 'checkbox', checked, click };
  };
  const appItem = (app: BundleOf<'app'>): Item => ({
    label: asLabel(app.manifest.name),
    click: () => windows.popOut(app),
  });
  return [
    listing('Widgets on my desktop', all('widget').map(widgetItem)),
    listing('Apps', all('app').map(appItem)),
  ];
}

export function showWidgetMenu(widgets: DesktopWidgets, windows: ShellWindows, slug: string): void {
  const shown = widgets.find(slug);
  if (!shown) return;
  const toggle = (label: string, key: 'isOnTop' | 'isLocked' | 'isBare'): Item => ({
    label,
    type: 'checkbox',
    checked: shown.outside[key] ?? false,
    click: () => widgets.change(slug, { [key]: !shown.outside[key] }),
  });
  Menu.buildFromTemplate([
    toggle('Always on top', 'isOnTop'),
    toggle('Lock in place', 'isLocked'),
    // Without a compositor nothing can show through its window.
    { ...toggle('Hide its card', 'isBare'), enabled: shown.isComposited },
    { type: 'separator' },
    { label: 'Move to the Oddshell window', click: mover(widgets, windows, slug, 'rail') },
    { label: 'Take off my desktop', click: mover(widgets, windows, slug, 'nowhere') },
    { type: 'separator' },
    { label: 'Open Oddshell', click: () => void windows.showFront() },
  ]).popup({ window: shown.window });
}

function mover(
  widgets: DesktopWidgets,
  windows: ShellWindows,
  slug: string,
  to: WidgetHome,
): () => void {
  return () => void widgets.move(slug, to).catch((error: unknown) => windows.explain(error));
}
