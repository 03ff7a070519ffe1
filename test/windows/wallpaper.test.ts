import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import {
  hasBeenRebuilt,
  hidesDesktop,
  needsRepaint,
  planPlacement,
} from '../../src/main/os/win32/plan';
import * as user32 from '../../src/main/os/win32/user32';
import { bind, childrenOf, closeAllWindows, openWindow, parentOf, startExplorer } from './explorer';

const WS_OVERLAPPEDWINDOW = 0x00cf_0000;
const WS_EX_LAYOUTRTL = 0x40_0000;
const [SW_HIDE, SW_MINIMIZE] = [0, 6];
const [MOUSEEVENTF_LEFTDOWN, MOUSEEVENTF_LEFTUP] = [2, 4];
const [SPI_SETDESKWALLPAPER, SPI_GETDESKWALLPAPER] = [0x14, 0x73];

const PRIMARY = { x: 0, y: 0, width: 1920, height: 1080 };
const LEFT = { x: -800, y: 100, width: 800, height: 600 };

afterEach(closeAllWindows);

const framedWindow = () =>
  openWindow('Program', {
    style: WS_OVERLAPPEDWINDOW,
    bounds: { x: 10, y: 20, width: 300, height: 200 },
  });

function place(bounds: typeof PRIMARY, window = framedWindow()) {
  user32.splitDesktop();
  user32.attach(window, planPlacement(user32.readLayout(), user32.stylesOf(window)), bounds);
  return window;
}

test('in the older layout, each window fills its display inside the WorkerW behind the icons', () => {
  const explorer = startExplorer('older');
  for (const display of [PRIMARY, LEFT]) {
    const window = place(display);
    assert.equal(parentOf(window), explorer.worker);
    assert.deepEqual(user32.boundsOf(window), display);
    assert.equal(user32.stylesOf(window).style & WS_OVERLAPPEDWINDOW, 0);
  }
  assert.equal(needsRepaint(user32.readLayout()), true);
});

test('in 24H2, it is opaque and lies between the icons and WorkerW, however often it is placed', () => {
  const explorer = startExplorer('24H2');
  const window = place(LEFT, place(PRIMARY));
  assert.deepEqual(childrenOf(explorer.progman), [explorer.icons, window, explorer.worker]);
  assert.deepEqual(user32.boundsOf(window), LEFT);
  const alpha = Uint8Array.of(0);
  bind('int GetLayeredWindowAttributes(HWND, void*, void*, void*)')(window, null, alpha, null);
  assert.equal(alpha[0], 255);
  assert.equal(needsRepaint(user32.readLayout()), false);
});

test('on a right-to-left desktop, it lands on the same display', () => {
  startExplorer('older', WS_EX_LAYOUTRTL);
  assert.deepEqual(user32.boundsOf(place(LEFT)), LEFT);
});

for (const layout of ['older', '24H2'] as const) {
  test(`a restart of Explorer is noticed in the ${layout} layout`, () => {
    startExplorer(layout);
    place(PRIMARY);
    const before = user32.readLayout();
    assert.equal(hasBeenRebuilt(before, user32.readLayout()), false);
    closeAllWindows();
    assert.equal(planPlacement(user32.readLayout(), { style: 0, exStyle: 0 }), undefined);
    const explorer = startExplorer(layout);
    assert.equal(hasBeenRebuilt(before, user32.readLayout()), true);
    assert.equal(parentOf(place(PRIMARY)), layout === 'older' ? explorer.worker : explorer.progman);
  });
}

test("only other programs' windows that are on show cover the desktop", () => {
  startExplorer('older');
  place(PRIMARY);
  const [shown, hidden, minimized] = [framedWindow(), framedWindow(), framedWindow()];
  const showWindow = bind('int ShowWindow(HWND, int)');
  showWindow(hidden, SW_HIDE);
  showWindow(minimized, SW_MINIMIZE);
  const covers = user32.topLevelWindows().filter((window) => hidesDesktop(user32.describe(window)));
  assert.deepEqual(covers, [shown]);
});

for (const layout of ['older', '24H2'] as const) {
  test(`in the ${layout} layout, a widget lies between the icons and other programs, and follows the desktop to the front`, () => {
    const { icons } = startExplorer(layout);
    place(PRIMARY);
    const [desktop, program] = [parentOf(icons), framedWindow()];
    const widget = openWindow('Widget', { bounds: LEFT });
    const order = () =>
      user32.topLevelWindows().filter((window) => [desktop, program, widget].includes(window));
    user32.keepWithDesktop(widget, false);
    assert.deepEqual(order(), [program, widget, desktop]);
    user32.keepWithDesktop(widget, true);
    assert.deepEqual(order(), [widget, program, desktop]);
    user32.keepWithDesktop(widget, false);
    assert.deepEqual(order(), [program, widget, desktop]);
    bind('int SetWindowPos(HWND, HWND, int, int, int, int, uint)')(desktop, 0, 0, 0, 0, 0, 0x13);
    assert.deepEqual(order(), [widget, desktop, program]);
  });
}

test("a repaint keeps the user's own picture", () => {
  const parameter = bind('int SystemParametersInfoW(uint, uint, void*, uint)');
  const picture = 'C:\\Été.bmp\0';
  parameter(SPI_SETDESKWALLPAPER, 0, Buffer.from(picture, 'utf16le'), 1);
  user32.repaintDesktop();
  const path = Buffer.alloc(520);
  parameter(SPI_GETDESKWALLPAPER, path.length / 2, path, 0);
  assert.equal(path.toString('utf16le', 0, 2 * picture.length), picture);
});

test("the main button is read, and the desktop is told from another program's window", () => {
  const { progman } = startExplorer('24H2');
  const resize = bind('int SetWindowPos(HWND, HWND, int, int, int, int, uint)');
  const [moveTo, press] = [
    bind('int SetCursorPos(int, int)'),
    bind('void mouse_event(uint, uint, uint, uint, HWND)'),
  ];
  resize(progman, 0, 0, 0, 600, 400, 0);
  framedWindow();
  moveTo(500, 300);
  assert.equal(user32.isPointerOverDesktop(), true);
  moveTo(100, 100);
  assert.equal(user32.isPointerOverDesktop(), false);
  press(MOUSEEVENTF_LEFTDOWN, 0, 0, 0, 0);
  assert.equal(user32.isMainButtonDown(), true);
  press(MOUSEEVENTF_LEFTUP, 0, 0, 0, 0);
  assert.equal(user32.isMainButtonDown(), false);
});
