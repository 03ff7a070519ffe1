import { expect, test } from 'vitest';
import {
  hasBeenRebuilt,
  hidesDesktop,
  needsRepaint,
  planPlacement,
} from '../../../src/main/os/win32/plan';

const older = { progman: 1, progmanExStyle: 0x80, icons: 0, innerWorker: 0, outerWorker: 4 };
const newer = { progman: 1, progmanExStyle: 0x200080, icons: 2, innerWorker: 3, outerWorker: 0 };
const popupWithFrame = { style: 0x84cf0000, exStyle: 0 };

test('in the older layout, the window becomes a child of the outer WorkerW', () => {
  expect(planPlacement(older, popupWithFrame)).toEqual({
    parent: 4,
    style: 0x44000000,
    exStyle: 0x08000080,
    isLayered: false,
  });
});

test('in 24H2, it is a layered child of Progman, between the icons and WorkerW', () => {
  expect(planPlacement(newer, popupWithFrame)).toEqual({
    parent: 1,
    style: 0x44000000,
    exStyle: 0x08080080,
    isLayered: true,
    between: { above: 2, below: 3 },
  });
});

test('while Explorer restarts there is no plan, and its new windows are noticed', () => {
  expect(planPlacement({ ...older, outerWorker: 0 }, popupWithFrame)).toBeUndefined();
  expect(planPlacement({ ...newer, icons: 0 }, popupWithFrame)).toBeUndefined();
  expect(hasBeenRebuilt(newer, { ...newer })).toBe(false);
  expect(hasBeenRebuilt(newer, { ...newer, innerWorker: 9 })).toBe(true);
});

test('only the older layout is repainted once a wallpaper has gone', () => {
  expect(needsRepaint(older)).toBe(true);
  expect(needsRepaint({ ...newer, outerWorker: 4 })).toBe(false);
  expect(needsRepaint({ ...older, outerWorker: 0 })).toBe(false);
});

test.each([
  [{}, true],
  [{ isMinimized: true }, false],
  [{ isCloaked: true }, false],
  [{ className: 'WorkerW' }, false],
  [{ exStyle: 0x80000 }, false],
])('whether a window that is %j hides the desktop', (difference, hides) => {
  const plain = {
    className: 'Notepad',
    isVisible: true,
    isMinimized: false,
    isCloaked: false,
    exStyle: 0,
  };
  expect(hidesDesktop({ ...plain, ...difference })).toBe(hides);
});
