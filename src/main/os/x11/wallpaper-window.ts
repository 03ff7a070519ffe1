// A window of type desktop, which the window manager keeps under all others and on every workspace.
import type { BrowserWindow, BrowserWindowConstructorOptions, Display, Rectangle } from 'electron';
import type { Technique } from '../../../shared/wallpaper';
import { isCovered } from '../covers';
import type { LiveWallpaper, Placement, PlacementContext } from '../desktop';
import { Connection, idOf } from './connection';
import { desktopWindows, OUR_MARK } from './desktop-windows';
import { toPixels } from './pixels';

/** WM_HINTS that set only the input field, to false. */
const NEVER_FOCUS = [1, 0, 0, 0, 0, 0, 0, 0, 0];

/** How long a new window's input shape must have been left alone. */
const SETTLE_MS = 400;
/** X11's own limit. An empty list of rectangles would hide the window, and not take its shape away. */
const LARGEST_SIDE_PX = 32_767;

const squareOf = (side: number): Rectangle[] => [{ x: 0, y: 0, width: side, height: side }];

export const WINDOW_OPTIONS: BrowserWindowConstructorOptions = {
  type: 'desktop',
  // A window that cannot take the focus is one that Electron hides from the window manager.
  focusable: true,
  // From version 43, Electron keeps a border inside any other frameless window. The page
  // still has a solid background.
  transparent: true,
};

/** Three techniques place the same window, and differ in what the desktop does around it. */
export function desktopWindow(technique: Technique, warning: string | null = null): LiveWallpaper {
  return {
    technique,
    canSpan: true,
    hidesIcons: false,
    warning,
    change: null,
    open: onX11((x) => belowIcons(x, technique === 'gnome-wayland')),
  };
}

export const COVERS_ICONS =
  'On this desktop, a live wallpaper covers your desktop icons until you turn it off, or may itself be hidden by them.';

export const OVER_ICONS: LiveWallpaper = {
  technique: 'over-icons',
  canSpan: true,
  hidesIcons: true,
  warning: COVERS_ICONS,
  change: null,
  open: onX11(overIcons),
};

/** Gives a placement an X connection of its own. All that it makes in the server goes when that closes. */
export function onX11(
  open: (x: Connection, context: PlacementContext) => Promise<Placement> | Placement,
  { sharesMemory = false } = {},
): LiveWallpaper['open'] {
  return async (context) => {
    const x = await Connection.open(undefined, sharesMemory);
    try {
      const placement = await open(x, context);
      const close = async (): Promise<void> => placement.close?.();
      return { ...placement, close: () => close().finally(() => x.client.terminate()) };
    } catch (error) {
      x.client.terminate();
      throw error;
    }
  };
}

/**
 * Under the icons' window, if there is one, which must be transparent. Clicks go through. That
 * window may be Wayland's, as on GNOME 50, where X11 does not list it.
 */
export function belowIcons(x: Connection, mayHaveWaylandIcons = false): Placement {
  // Two of ours that were lowered each time would take turns for ever.
  const seen = new WeakSet<BrowserWindow>();
  // Electron gives a window its input shape back at each change of bounds, in UpdateFrameHints:
  // https://github.com/electron/electron/blob/v41.1.0/shell/browser/ui/electron_desktop_window_tree_host_linux.cc
  const close = x.onEvent(({ name, window, shaped }) => {
    if (name === 'ShapeNotify' && window && !shaped) void letClicksThrough(x, window);
  });
  return {
    windowOptions: WINDOW_OPTIONS,
    close,
    async place(window, display) {
      const id = idOf(window);
      // Mutter goes on sending clicks to a window that it once found under the pointer, so this one
      // is a single pixel until Electron has finished resetting its input shape.
      const isNew = !window.isVisible();
      if (isNew) window.setShape(squareOf(1));
      await show(x, window, display);
      await letClicksThrough(x, id);
      if (isNew) unshapeWhenSettled(x, window, id);
      // One that has only just been shown is not listed yet. When it is, it is placed again.
      const stack = await desktopWindows(x);
      const under = stack.slice(
        0,
        Math.max(
          0,
          stack.findIndex((other) => other.id === id),
        ),
      );
      const isFirstSeen = stack.some((other) => other.id === id) && !seen.has(window);
      if (isFirstSeen) seen.add(window);
      if (under.some(({ isOurs }) => !isOurs) || (mayHaveWaylandIcons && isFirstSeen))
        await x.lower(id);
      else if (stack.some(({ program }) => program === 'nemo-desktop')) await nudgeCinnamon(x);
    },
  };
}

/** Where the icons' window is opaque. It takes the clicks, which would land on icons unseen. */
function overIcons(x: Connection, { onHiddenChanged }: PlacementContext): Placement {
  const buried = new Set<number>();
  return {
    windowOptions: WINDOW_OPTIONS,
    async place(window, display) {
      const id = idOf(window);
      await show(x, window, display);
      const stack = await desktopWindows(x);
      const index = stack.findIndex((other) => other.id === id);
      const above = index < 0 ? [] : stack.slice(index).filter(({ isOurs }) => !isOurs);
      const areas = await Promise.all(
        above.map((other) => x.bounds(other.id).catch(() => undefined)),
      );
      if (
        isCovered(
          toPixels(display.workArea, display),
          areas.filter((area) => area !== undefined),
        )
      )
        buried.add(display.id);
      else buried.delete(display.id);
      onHiddenChanged();
    },
    isHidden: ({ id }, isUnderWindows) => isUnderWindows || buried.has(id),
  };
}

async function letClicksThrough(x: Connection, id: number): Promise<void> {
  const shape = await x.extension('shape');
  shape.SelectInput(id, 1);
  shape.Rectangles(shape.Op.Set, shape.Kind.Input, id, 0, 0, []);
}

function unshapeWhenSettled(x: Connection, window: BrowserWindow, id: number): void {
  const timer = setTimeout(() => {
    stop();
    if (!window.isDestroyed()) window.setShape(squareOf(LARGEST_SIDE_PX));
  }, SETTLE_MS);
  const stop = x.onEvent(
    (event) =>
      event.name === 'ShapeNotify' && event.window === id && !event.shaped && timer.refresh(),
  );
}

async function show(x: Connection, window: BrowserWindow, display: Display): Promise<void> {
  const id = idOf(window);
  await x.setNumbers(id, OUR_MARK, 'CARDINAL', [1]);
  await x.setNumbers(id, 'WM_HINTS', 'WM_HINTS', NEVER_FOCUS);
  await x.caughtUp();
  if (window.isDestroyed()) return;
  // Showing it again would raise it over the icons.
  if (!window.isVisible()) window.showInactive();
  // Chromium takes a pixel off any window that would be exactly the size of a display.
  const { x: left, y: top, width, height } = toPixels(display.bounds, display);
  x.client.MoveResizeWindow(id, left, top, width, height);
}

/** Cinnamon draws desktop windows in their new order only once a window of another kind appears. */
async function nudgeCinnamon(x: Connection): Promise<void> {
  const id = x.client.AllocID();
  x.client.CreateWindow(id, x.root, 0, 0, 1, 1, 0, 0, 0, 0, {});
  await x.setNumbers(id, '_NET_WM_WINDOW_TYPE', 'ATOM', [await x.atom('_NET_WM_WINDOW_TYPE_DOCK')]);
  const stop = x.onEvent(({ name, wid }) => {
    if (name !== 'MapNotify' || wid !== id) return;
    stop();
    x.client.DestroyWindow(id);
  });
  x.follow(id);
  x.client.MapWindow(id);
}
