// X11, and Wayland through XWayland. A dock is the one kind of window that Show Desktop leaves alone
// under every window manager, and one that asks to be below others lies just above the icons.
import type { BrowserWindow } from 'electron';
import type { WidgetLayer, Widgets } from '../desktop';
import { AS_PAGER, Connection, idOf } from './connection';
import { WIDGET_MARK } from './desktop-windows';

const ALL_WORKSPACES = 0xffffffff;

export const DOCK_WIDGETS: Widgets = { refusal: null, warning: null, open: dockLayer };

export async function showMarked(x: Connection, window: BrowserWindow): Promise<void> {
  await x.setNumbers(idOf(window), WIDGET_MARK, 'CARDINAL', [1]);
  await x.untilManaged(idOf(window), () => window.showInactive());
}

async function dockLayer(onChange: () => void): Promise<WidgetLayer> {
  const x = await Connection.open();
  await x.onCompositor(onChange);

  async function setState(id: number, name: string, isOn: boolean): Promise<void> {
    const state = await x.atom(`_NET_WM_STATE_${name}`);
    await x.tellManager(id, '_NET_WM_STATE', [Number(isOn), state, 0, AS_PAGER]);
  }

  return {
    windowOptions: { type: 'dock' },
    isComposited: () => x.isComposited(),
    async place(window, { isOnTop, isInTheClear }) {
      const id = idOf(window);
      if (!window.isVisible()) await showMarked(x, window);
      await x.tellManager(id, '_NET_WM_DESKTOP', [ALL_WORKSPACES, AS_PAGER]);
      for (const name of ['STICKY', 'SKIP_TASKBAR', 'SKIP_PAGER']) await setState(id, name, true);
      // GNOME's icons on Wayland are an ordinary window, which takes the clicks for all that is below.
      const isBelow = !isOnTop && !isInTheClear;
      await setState(id, 'ABOVE', isOnTop);
      await setState(id, 'BELOW', isBelow);
      // KWin keeps such a dock among ordinary windows, and raises it at each click.
      if (isBelow) await x.lower(id);
    },
    focus: (window) => x.tellManager(idOf(window), '_NET_ACTIVE_WINDOW', [AS_PAGER]),
    close: () => x.client.terminate(),
  };
}
