import {
  AppWindow,
  Bug,
  Eye,
  EyeOff,
  Image,
  Info,
  PanelLeft,
  PanelRight,
  Pin,
  PinOff,
  Play,
  RotateCw,
  SquareArrowOutUpRight,
  X,
} from 'lucide-preact';
import type { BundleOf } from '../../../shared/bundle';
import { windowActions } from '../actions';
import type { Action } from '../overlays';
import { popOut } from '../popped-out';
import type { Services } from '../services';
import { startUsing } from '../uses';
import type { ShownWindow } from '../windows/window-manager';
import { desktopAction } from '../outside/desktop-button';

export function desktopMenu(services: Services): Action[] {
  const change = {
    label: 'Choose a wallpaper',
    icon: Image,
    run: () => services.shop.open('scene'),
  };
  return [change, ...windowActions(services)];
}

/** With no app, it is the Shop's. */
export function launcherMenu(services: Services, app?: BundleOf<'app'>): Action[] {
  if (!app) return windowActions(services);
  const { model } = services;
  const { desktop, taskbar } = model.placementOf(app);
  return [
    { label: 'Open', icon: Play, run: () => startUsing(services, app) },
    {
      label: taskbar ? 'Unpin from dock' : 'Pin to dock',
      icon: taskbar ? PinOff : Pin,
      run: () => model.place(app, { taskbar: !taskbar }),
    },
    {
      label: desktop ? 'Hide its icon' : 'Show its icon',
      icon: desktop ? EyeOff : Eye,
      run: () => model.place(app, { desktop: !desktop }),
    },
    ...appActions(services, app),
  ];
}

export function windowMenu(services: Services, { id, app, resizable }: ShownWindow): Action[] {
  const { windows, frames, bridge } = services;
  const snaps = [
    { label: 'Fill the left half', icon: PanelLeft, run: () => windows.setFill(id, 'left') },
    { label: 'Fill the right half', icon: PanelRight, run: () => windows.setFill(id, 'right') },
  ];
  const reload = {
    label: 'Reload',
    icon: RotateCw,
    run: () => frames.reload(app?.manifest.slug ?? ''),
  };
  return [
    ...(resizable ? snaps : []),
    ...(app ? [reload, ...appActions(services, app)] : []),
    { label: 'Developer tools', icon: Bug, run: () => bridge.openDevTools(app?.host ?? null) },
    { label: 'Close', icon: X, run: () => windows.close(id) },
  ];
}

export function widgetMenu(services: Services, widget: BundleOf<'widget'>): Action[] {
  const { slug } = widget.manifest;
  return [
    desktopAction(services, widget),
    { label: 'Reload', icon: RotateCw, run: () => services.frames.reload(slug) },
    { label: 'Details', icon: Info, run: () => services.shop.inspect(slug) },
  ];
}

function appActions(services: Services, { manifest: { slug, name } }: BundleOf<'app'>): Action[] {
  async function addLauncher(): Promise<void> {
    await services.bridge.setLauncher(slug, true);
    services.notices.show({
      text: `${name} is now among your system's applications.`,
      tone: 'success',
    });
  }
  return [
    {
      label: 'Open in its own window',
      icon: SquareArrowOutUpRight,
      run: () => popOut(services, slug),
    },
    { label: 'Add to my applications', icon: AppWindow, run: addLauncher },
    { label: 'Details', icon: Info, run: () => services.shop.inspect(slug) },
  ];
}
