import type { Unsubscribe } from '../../../shared/emitter';
import type { Rect } from '../../../shared/geometry';
import { reportUnexpected } from '../../../shared/unexpected';
import type { Connection } from './connection';
import { isDesktopWindow, WIDGET_MARK } from './desktop-windows';

/** A drag sends an event for every pixel. */
const SETTLE_MS = 150;
const ALL_DESKTOPS = 0xffffffff;

const TELLING_PROPERTIES = [
  '_NET_CLIENT_LIST',
  '_NET_CURRENT_DESKTOP',
  '_NET_SHOWING_DESKTOP',
  '_NET_WM_DESKTOP',
  '_NET_WM_STATE',
];

/** Reports the windows on show whenever that may have changed, and costs nothing in between. */
export async function watchCovers(
  x: Connection,
  onChange: (windows: Rect[]) => void,
): Promise<Unsubscribe> {
  const telling = await Promise.all(TELLING_PROPERTIES.map((name) => x.atom(name)));
  let timer: NodeJS.Timeout | undefined;
  const look = (): void => {
    timer = undefined;
    windowsOnShow(x).then(onChange, reportUnexpected);
  };
  const stop = x.onEvent(({ atom }) => {
    if (atom === undefined || telling.includes(atom)) timer ??= setTimeout(look, SETTLE_MS);
  });
  x.follow(x.root);
  onChange(await windowsOnShow(x));
  return () => {
    stop();
    clearTimeout(timer);
  };
}

async function windowsOnShow(x: Connection): Promise<Rect[]> {
  // Mutter names no workspace until the first switch.
  const [windows, [desktop = 0], [isShowingDesktop]] = await Promise.all([
    x.numbers(x.root, '_NET_CLIENT_LIST'),
    x.numbers(x.root, '_NET_CURRENT_DESKTOP'),
    x.numbers(x.root, '_NET_SHOWING_DESKTOP'),
  ]);
  if (isShowingDesktop) return [];
  const looks = await Promise.allSettled(windows.map((window) => outline(x, window, desktop)));
  return looks.flatMap((look) => (look.status === 'fulfilled' && look.value ? [look.value] : []));
}

async function outline(x: Connection, window: number, desktop: number): Promise<Rect | undefined> {
  x.follow(window);
  const [isViewable, bounds, isDesktop, states, [home = ALL_DESKTOPS], frame, [isWidget]] =
    await Promise.all([
      x.isViewable(window),
      x.bounds(window),
      isDesktopWindow(x, window),
      x.numbers(window, '_NET_WM_STATE'),
      x.numbers(window, '_NET_WM_DESKTOP'),
      x.numbers(window, '_NET_FRAME_EXTENTS'),
      x.numbers(window, WIDGET_MARK),
    ]);
  // Compositors keep minimised windows, and those of other workspaces, mapped for their previews.
  const isOnShow =
    isViewable &&
    (home === desktop || home === ALL_DESKTOPS) &&
    !states.includes(await x.atom('_NET_WM_STATE_HIDDEN')) &&
    !isDesktop &&
    !isWidget;
  if (!isOnShow) return undefined;
  const [left = 0, right = 0, top = 0, bottom = 0] = frame;
  return {
    x: bounds.x - left,
    y: bounds.y - top,
    width: bounds.width + left + right,
    height: bounds.height + top + bottom,
  };
}
