import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { MINUTE, pass, SECOND, useRig } from './rig';

const rig = useRig();
const states = () => rig.wallpapers.status().displays.map(({ state }) => state);
const never = () => new Promise(() => undefined);
afterEach(() => void vi.unstubAllEnvs());

test('a display that cannot be given its window does not hold up the next', async () => {
  rig.addDisplay();
  rig.placement.place.mockRejectedValueOnce(new Error('BadWindow'));
  await expect(rig.wallpapers.set('one', null)).rejects.toThrow('BadWindow');
  await pass();
  expect(rig.opened.map(({ state }) => state)).toEqual(['running', 'running']);
});

test('a window that cannot be wiped does not keep the others, or the watch, open', async () => {
  rig.addDisplay();
  await rig.wallpapers.set('one', null);
  rig.placement.wipe.mockRejectedValueOnce(new Error('BadWindow'));
  await expect(rig.wallpapers.quit(false)).rejects.toThrow('BadWindow');
  expect(rig.opened.map(({ isClosed }) => isClosed)).toEqual([true, true]);
  expect(rig.placement.wipe).toHaveBeenCalledTimes(2);
  expect(rig.watch.close).toHaveBeenCalled();
});

test('a desktop that never answers fails the command, and `off` still works', async () => {
  rig.wallpapers.start(() => undefined);
  rig.placement.place.mockImplementation(never);
  const setting = rig.wallpapers.set('one', null).catch(({ code }) => code);
  await pass(2 * MINUTE);
  expect(await setting).toBe('unsupported_desktop');
  await rig.wallpapers.control('off');
  expect(states()).toEqual(['off']);
});

test('an answer that comes after `off` puts nothing back up', async () => {
  rig.addDisplay();
  rig.placement.place.mockReturnValueOnce(new Promise((done) => setTimeout(done, 5 * MINUTE)));
  rig.wallpapers.set('one', null).catch(() => undefined);
  await pass(MINUTE);
  await rig.wallpapers.control('off');
  await rig.wallpapers.reconcile();
  await pass(5 * MINUTE);
  expect(rig.opened.map(({ isClosed }) => isClosed)).toEqual([true]);
});

test('a scene that closes its own window gets it back ever more slowly', async () => {
  await rig.wallpapers.set('one', null);
  for (let n = 0; n < 100; n++) {
    rig.opened.at(-1).page.close();
    await pass(SECOND / 10);
  }
  expect(rig.opened).toHaveLength(5);
});

test('a scene that keeps reloading is photographed for the desktop once', async () => {
  await rig.wallpapers.set('one', null);
  for (let n = 0; n < 5; n++) {
    rig.opened[0].page.arrive();
    await pass(SECOND);
  }
  expect(states()).toEqual(['running']);
  expect(rig.placement.sceneShown).toHaveBeenCalledOnce();
});

test.each([
  ['by hand', () => rig.wallpapers.control('pause')],
  ['on battery', () => rig.electron.powerMonitor.emit('on-battery')],
])('one that is paused %s dozes only once it is covered', async (_, pause) => {
  rig.preferences.update({ onBattery: 'pause' });
  await rig.wallpapers.set('one', null);
  const { loads } = rig.opened[0].page;
  await pause();
  await pass(10 * MINUTE);
  expect(loads).toHaveLength(1);
  rig.cover();
  await pass(3 * MINUTE);
  expect(loads.at(-1)).toContain('dozing');
});

test("another desktop's change that cannot be undone is told of once, and blocks nothing", async () => {
  vi.useRealTimers();
  const left = { purpose: 'live', setting: 'plasmaPlugin', key: '1', old: 'theirs', ours: 'ours' };
  const record = JSON.stringify({ format: 1, changes: [left] });
  writeFileSync(path.join(rig.home, 'desktop-changes.json'), record);
  writeFileSync(path.join(rig.home, 'pcmanfm'), '#!/bin/sh\n', { mode: 0o755 });
  vi.stubEnv('PATH', rig.home).stubEnv('XDG_CONFIG_HOME', rig.home);
  vi.stubEnv('XDG_CURRENT_DESKTOP', 'LXDE');

  await expect(rig.wallpapers.reconcile()).rejects.toThrow('could not be put back');
  await rig.wallpapers.reconcile();
  if (process.platform !== 'linux') return;
  await rig.wallpapers.setStill('one');
  expect(rig.wallpapers.status()).toMatchObject({ hasStill: true, stillOf: 'one' });
  await expect(rig.wallpapers.control('off')).rejects.toThrow('could not be put back');
  expect(rig.wallpapers.status().hasStill).toBe(false);
});
