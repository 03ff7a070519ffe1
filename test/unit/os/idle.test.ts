import { expect, test } from 'vitest';
import {
  idleMsIn,
  idleSourceName,
  isFullScreen,
  keepsDisplayAwake,
} from '../../../src/main/os/idle/rules';

test.each([
  ['darwin', {}, 'macOs'],
  ['win32', { WAYLAND_DISPLAY: 'wayland-0' }, 'windowList'],
  ['linux', { DISPLAY: ':0' }, 'windowList'],
  ['linux', { DISPLAY: ':0', XDG_SESSION_TYPE: 'wayland' }, 'wayland'],
  ['linux', { XDG_SESSION_TYPE: 'tty', WAYLAND_DISPLAY: 'wayland-1' }, 'wayland'],
  ['linux', { XDG_SESSION_TYPE: 'x11', WAYLAND_DISPLAY: 'wayland-0' }, 'windowList'],
] as const)('on %s with %j, idleness is asked of %s', (platform, env, name) => {
  expect(idleSourceName(platform, env)).toBe(name);
});

test('on macOS a film keeps the display awake, and music only the computer', () => {
  const assertions = (display: number) =>
    `Assertion status system-wide:\n   PreventUserIdleDisplaySleep    ${display}\n   PreventUserIdleSystemSleep     1\n`;
  expect(keepsDisplayAwake(assertions(1))).toBe(true);
  expect(keepsDisplayAwake(assertions(0))).toBe(false);
});

test('no answer from GNOME is not an idle time of nothing', () => {
  expect(['(uint64 1500,)\n', '(uint64 0,)\n', ''].map(idleMsIn)).toEqual([1500, 0, undefined]);
});

test('a full screen may be off by a rounded pixel, and a maximised window is not one', () => {
  const display = { x: 0, y: 0, width: 1706, height: 960 };
  expect(isFullScreen({ ...display, width: 1707 }, display)).toBe(true);
  expect(isFullScreen({ x: -8, y: -8, width: 1722, height: 976 }, display)).toBe(false);
});
