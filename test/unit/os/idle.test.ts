import { expect, test } from 'vitest';
import { isFullScreen } from '../../../src/main/os/covers';
import { keepsDisplayAwake } from '../../../src/main/os/desktops/macos';

test('on macOS a film keeps the display awake, and music only the computer', () => {
  const assertions = (display: number) =>
    `Assertion status system-wide:\n   PreventUserIdleDisplaySleep    ${display}\n   PreventUserIdleSystemSleep     1\n`;
  expect(keepsDisplayAwake(assertions(1))).toBe(true);
  expect(keepsDisplayAwake(assertions(0))).toBe(false);
});

test('a full screen may be off by a rounded pixel, and a maximised window is not one', () => {
  const display = { x: 0, y: 0, width: 1706, height: 960 };
  expect(isFullScreen({ ...display, width: 1707 }, display)).toBe(true);
  expect(isFullScreen({ x: -8, y: -8, width: 1722, height: 976 }, display)).toBe(false);
});
