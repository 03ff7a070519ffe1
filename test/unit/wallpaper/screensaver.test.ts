import { expect, test, vi } from 'vitest';
import { Screensaver } from '../../../src/main/wallpaper/screensaver';
import { MINUTE, pass, SECOND, useRig } from './rig';

const rig = useRig();
const open = () => rig.opened.filter(({ isClosed }) => !isClosed);
const setEnabled = (enabled: boolean) =>
  rig.preferences.update({ screensaver: { enabled, minutes: 5, scene: 'one' } });

/** Nobody touches this computer from now on. */
function start() {
  const since = Date.now();
  const system = {
    idleMs: vi.fn(async () => Date.now() - since),
    isBeingWatched: vi.fn(async () => false),
    isLocked: vi.fn(() => false),
    power: () => rig.system.power,
    followPower: (listener) => rig.system.followPower(listener),
    displays: () => [{}, {}],
    cover: vi.fn((_, showing) => rig.stages.open(showing, {})),
  };
  setEnabled(true);
  return { system, screensaver: new Screensaver(rig.stages, rig.preferences, system) };
}

test('it covers every display once, and input on one ends them all', async () => {
  const { system } = start();
  await pass(20 * MINUTE);
  expect(open()).toHaveLength(2);
  system.cover.mock.lastCall[2]();
  await pass();
  expect(open()).toEqual([]);
});

test.each([
  ['fails', () => Promise.reject(new Error('No bus'))],
  ['never comes', () => new Promise(() => undefined)],
])('an answer that %s only puts it off', async (_, answer) => {
  const { system } = start();
  await pass(SECOND);
  system.idleMs.mockImplementationOnce(answer);
  system.isBeingWatched.mockImplementationOnce(answer);
  await pass(12 * MINUTE);
  expect(open()).toEqual([]);
  await pass(5 * MINUTE);
  expect(open()).toHaveLength(2);
});

test('it turns itself off on a desktop that has never told its idle time', async () => {
  const { system, screensaver } = start();
  system.idleMs.mockResolvedValue(undefined);
  const gaveUp = screensaver.gaveUp.next();
  await pass(SECOND);
  await gaveUp;
  expect(rig.preferences.current.screensaver.enabled).toBe(false);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['it is turned off', () => setEnabled(false)],
  ['the computer locks', (system) => system.isLocked.mockReturnValue(true)],
  ['the user comes back', (system) => system.idleMs.mockResolvedValue(0)],
])('it does not start if %s while the desktop is being asked', async (_, change) => {
  const { system } = start();
  system.isBeingWatched.mockImplementation(async () => (change(system), false));
  await pass(6 * MINUTE);
  expect(rig.opened).toEqual([]);
});

test('it ends when it is turned off, as by safe mode', async () => {
  start();
  await pass(6 * MINUTE);
  setEnabled(false);
  await pass();
  expect([rig.opened.length, open()]).toEqual([2, []]);
});

test('a window that cannot be opened leaves none that input cannot end', async () => {
  const { system } = start();
  system.cover
    .mockImplementationOnce((_, showing) => rig.stages.open(showing, {}))
    .mockImplementationOnce(() => {
      throw new Error('The display has gone');
    });
  await pass(6 * MINUTE);
  system.cover.mock.calls[0][2]();
  await pass();
  expect([rig.opened.length, open()]).toEqual([1, []]);
});

test('its clock comes back with the scene after a crash', async () => {
  start();
  await pass(6 * MINUTE);
  const [{ page }] = open();
  page.crashed.emit();
  await pass(SECOND);
  expect(page.sent('clock')).toHaveLength(2);
});

test('it rests behind a locked or blank screen, gives up its scene, and moves again after', async () => {
  start();
  await pass(6 * MINUTE);
  const [{ page }] = open();
  rig.electron.powerMonitor.emit('lock-screen');
  expect(page.sent('settings').at(-1).body).toMatchObject({ paused: true });
  await pass(4 * MINUTE);
  expect(page.loads.at(-1)).toContain('dozing');
  rig.electron.powerMonitor.emit('unlock-screen');
  expect(page.sent('settings').at(-1).body).toMatchObject({ paused: false });
});

test.each([
  ['slow', { paused: false, maxFps: 15 }],
  ['pause', { paused: true }],
] as const)('it obeys "%s" on battery', async (onBattery, settings) => {
  rig.preferences.update({ onBattery });
  start();
  await pass(6 * MINUTE);
  rig.electron.powerMonitor.emit('on-battery');
  for (const { page } of open()) expect(page.sent('settings').at(-1).body).toMatchObject(settings);
  expect(open()).toHaveLength(2);
});
