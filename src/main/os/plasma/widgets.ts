// KWin 6 keeps every dock above other programs, so there a widget is an ordinary window, kept below.
// Peek at Desktop spares such a window only if its group has a desktop window in it:
// https://invent.kde.org/plasma/kwin/-/blob/v6.3.6/src/x11window.cpp (belongsToDesktop)
import type { Widgets } from '../desktop';
import { AS_PAGER, Connection, idOf } from '../x11/connection';
import { OUR_MARK } from '../x11/desktop-windows';
import { DOCK_WIDGETS } from '../x11/widgets';

const HINTS = { input: 1, group: 64 };
const ADD_STATE = 1;
const ALL_ACTIVITIES = '00000000-0000-0000-0000-000000000000';
const OFF_SCREEN = -100;

export const KWIN_6_WIDGETS: Widgets = {
  refusal: null,
  warning: null,
  async open(onChange, electron) {
    const layer = await DOCK_WIDGETS.open(onChange, electron);
    const x = await Connection.open();
    const leader = await makeGroupLeader(x);
    return {
      ...layer,
      windowOptions: {},
      async place(window, position) {
        const id = idOf(window);
        if (!window.isVisible()) {
          await x.setTexts(id, '_KDE_NET_WM_ACTIVITIES', [ALL_ACTIVITIES]);
          await joinGroup(x, id, leader, true);
        }
        // Plasma's icons are never in the way, so it always stays below.
        await layer.place(window, { ...position, isInTheClear: false });
        const state = await x.atom('_KDE_NET_WM_STATE_SKIP_SWITCHER');
        await x.tellManager(id, '_NET_WM_STATE', [ADD_STATE, state, 0, AS_PAGER]);
      },
      close() {
        x.client.terminate();
        return layer.close?.();
      },
    };
  },
};

/** A desktop window of one pixel, which is on no display. */
async function makeGroupLeader(x: Connection): Promise<number> {
  const id = x.client.AllocID();
  const setAtoms = async (property: string, ...names: string[]): Promise<void> =>
    x.setNumbers(id, property, 'ATOM', await Promise.all(names.map((name) => x.atom(name))));
  x.client.CreateWindow(id, x.root, OFF_SCREEN, OFF_SCREEN, 1, 1, 0, 0, 0, 0, {});
  await x.setNumbers(id, OUR_MARK, 'CARDINAL', [1]);
  await setAtoms('_NET_WM_WINDOW_TYPE', '_NET_WM_WINDOW_TYPE_DESKTOP');
  await setAtoms('_NET_WM_STATE', '_NET_WM_STATE_SKIP_TASKBAR', '_NET_WM_STATE_SKIP_PAGER');
  await joinGroup(x, id, id, false);
  await x.untilManaged(id, () => x.client.MapWindow(id));
  return id;
}

async function joinGroup(
  x: Connection,
  id: number,
  leader: number,
  takesFocus: boolean,
): Promise<void> {
  const hints = [HINTS.input | HINTS.group, Number(takesFocus), 0, 0, 0, 0, 0, 0, leader];
  await x.setNumbers(id, 'WM_HINTS', 'WM_HINTS', hints);
  await x.caughtUp();
}
