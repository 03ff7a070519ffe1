import koffi from 'koffi';
import type { Point, Rect } from '../../../shared/geometry';
import type { Handle, Layout, Plan, SeenWindow, Styles } from './plan';

const GWL_STYLE = -16;
const GWL_EXSTYLE = -20;
const GWLP_HWNDPARENT = -8;
const HWND_BOTTOM = 1;
const HWND_TOPMOST = -1;
const SPAWN_WORKERW = 0x052c;
const LWA_ALPHA = 2;
const SWP_NOSIZE_NOMOVE = 0x3;
const SWP_NOACTIVATE = 0x10;
const SWP_FRAMECHANGED = 0x20;
const SWP_NOOWNERZORDER = 0x200;
const SPI_SETDESKWALLPAPER = 0x14;
const SPIF_UPDATEINIFILE = 1;
const [VK_LBUTTON, VK_RBUTTON] = [1, 2];
const SM_SWAPBUTTON = 23;
const GA_ROOT = 2;
const DWMWA_CLOAKED = 14;
/** The list can change while we walk it, and so lead round in a circle. */
const MOST_WINDOWS = 2000;

const user32 = koffi.load('user32.dll');
const dwmapi = koffi.load('dwmapi.dll');
const bind = (prototype: string, library = user32): ((...args: unknown[]) => number) =>
  library.func(prototype.replaceAll('HWND', 'intptr_t').replace(' ', ' __stdcall '));

const findWindow = bind('HWND FindWindowExW(HWND, HWND, str16, str16)');
const sendMessage = bind('HWND SendMessageTimeoutW(HWND, uint, HWND, HWND, uint, uint, void*)');
const getLong = bind('uint GetWindowLongW(HWND, int)');
const setLong = bind('uint SetWindowLongW(HWND, int, uint)');
const setPointer = bind('HWND SetWindowLongPtrW(HWND, int, HWND)');
const setParent = bind('HWND SetParent(HWND, HWND)');
const setLayered = bind('int SetLayeredWindowAttributes(HWND, uint, uint8, uint)');
const setPosition = bind('int SetWindowPos(HWND, HWND, int, int, int, int, uint)');
const mapPoints = bind('int MapWindowPoints(HWND, HWND, void*, uint)');
const getRect = bind('int GetWindowRect(HWND, void*)');
const getClassName = bind('int GetClassNameW(HWND, void*, int)');
const isVisible = bind('int IsWindowVisible(HWND)');
const isIconic = bind('int IsIconic(HWND)');
const keyState = bind('int16 GetAsyncKeyState(int)');
const systemMetric = bind('int GetSystemMetrics(int)');
const cursorPosition = bind('int GetCursorPos(void*)');
// A POINT is passed by value, which on 64-bit Windows is as one number.
const windowAt = bind('HWND WindowFromPoint(int64)');
const ancestor = bind('HWND GetAncestor(HWND, uint)');
const setSystemParameter = bind('int SystemParametersInfoW(uint, uint, void*, uint)');
const getAttribute = bind('int DwmGetWindowAttribute(HWND, uint, void*, uint)', dwmapi);

const findProgman = (): Handle => findWindow(0, 0, 'Progman', null);
const iconsIn = (window: Handle): Handle => findWindow(window, 0, 'SHELLDLL_DefView', null);

export function topLevelWindows(className: string | null = null): Handle[] {
  const found: Handle[] = [];
  let window = findWindow(0, 0, className, null);
  for (; window && found.length < MOST_WINDOWS; window = findWindow(0, window, className, null)) {
    found.push(window);
  }
  return found;
}

/** Has Explorer split its desktop into a layer for icons and a layer for the picture. */
export function splitDesktop(): void {
  sendMessage(findProgman(), SPAWN_WORKERW, 0xd, 1, 0, 1000, null);
}

/** Given no picture, Windows loads the user's own again. */
export function repaintDesktop(): void {
  setSystemParameter(SPI_SETDESKWALLPAPER, 0, null, SPIF_UPDATEINIFILE);
}

function iconHolder(): Handle | undefined {
  return [...topLevelWindows('WorkerW'), findProgman()].find((window) => window && iconsIn(window));
}

/** A window that the desktop owns stays above it, also when Show Desktop brings that to the front. */
export function keepWithDesktop(window: Handle, isOnTop: boolean): void {
  const owner = iconHolder() ?? 0;
  setPointer(window, GWLP_HWNDPARENT, owner);
  const onlyOrder = SWP_NOACTIVATE | SWP_NOSIZE_NOMOVE | SWP_NOOWNERZORDER;
  setPosition(window, isOnTop ? HWND_TOPMOST : HWND_BOTTOM, 0, 0, 0, 0, onlyOrder);
}

export function readLayout(): Layout {
  const progman = findProgman();
  const holder = iconHolder();
  return {
    progman,
    progmanExStyle: getLong(progman, GWL_EXSTYLE),
    icons: progman && iconsIn(progman),
    innerWorker: progman && findWindow(progman, 0, 'WorkerW', null),
    outerWorker: holder ? findWindow(0, holder, 'WorkerW', null) : 0,
  };
}

export function stylesOf(window: Handle): Styles {
  return { style: getLong(window, GWL_STYLE), exStyle: getLong(window, GWL_EXSTYLE) };
}

/** `bounds` is in the screen's physical pixels. */
export function attach(window: Handle, plan: Plan, bounds: Rect): void {
  setLong(window, GWL_STYLE, plan.style);
  setLong(window, GWL_EXSTYLE, plan.exStyle);
  if (plan.isLayered) setLayered(window, 0, 255, LWA_ALPHA);
  setParent(window, plan.parent);
  const { x, y } = relativeTo(plan.parent, bounds);
  const { above = 0, below = 0 } = plan.between ?? {};
  setPosition(window, above, x, y, bounds.width, bounds.height, SWP_NOACTIVATE | SWP_FRAMECHANGED);
  if (below) setPosition(below, window, 0, 0, 0, 0, SWP_NOACTIVATE | SWP_NOSIZE_NOMOVE);
}

/** A right-to-left parent counts from its right edge, which Windows allows for only in a rectangle. */
function relativeTo(parent: Handle, { x, y, width, height }: Rect): Point {
  const corners = Int32Array.of(x, y, x + width, y + height);
  mapPoints(0, parent, corners, 2);
  return { x: corners[0] ?? x, y: corners[1] ?? y };
}

export function describe(window: Handle): SeenWindow {
  const name = Buffer.alloc(512);
  const nameLength = getClassName(window, name, name.length / 2);
  const cloaked = Uint32Array.of(0);
  getAttribute(window, DWMWA_CLOAKED, cloaked, cloaked.byteLength);
  return {
    className: name.toString('utf16le', 0, 2 * nameLength),
    isVisible: isVisible(window) !== 0,
    isMinimized: isIconic(window) !== 0,
    isCloaked: cloaked[0] !== 0,
    exStyle: getLong(window, GWL_EXSTYLE),
  };
}

export function boundsOf(window: Handle): Rect {
  const edges = new Int32Array(4);
  getRect(window, edges);
  const [left = 0, top = 0, right = 0, bottom = 0] = edges;
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function isMainButtonDown(): boolean {
  return keyState(systemMetric(SM_SWAPBUTTON) ? VK_RBUTTON : VK_LBUTTON) < 0;
}

export function isPointerOverDesktop(): boolean {
  const point = BigInt64Array.of(0n);
  cursorPosition(point);
  return ancestor(windowAt(point[0]), GA_ROOT) === iconHolder();
}
