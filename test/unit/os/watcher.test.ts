import { expect, test, vi } from 'vitest';
import { pass, useRig } from '../wallpaper/rig';

const rig = useRig();

test('all who follow share one watch, which ends with the last of them', async () => {
  const listeners = [vi.fn(), vi.fn()];
  const [first, second] = await Promise.all(listeners.map((one) => rig.system.follow(one)));
  expect(rig.desktop.watch).toHaveBeenCalledOnce();
  first();
  await pass();
  rig.cover();
  rig.cover();
  expect(listeners.map(({ mock }) => mock.calls)).toEqual([[], [['covers']]]);
  expect(rig.watch.close).not.toHaveBeenCalled();
  second();
  await pass();
  expect(rig.watch.close).toHaveBeenCalledOnce();
  expect([vi.getTimerCount(), rig.electron.screen.eventNames()]).toEqual([0, []]);
});

test('a watch that cannot start is tried again for the next', async () => {
  rig.desktop.watch.mockRejectedValueOnce(new Error('No display'));
  await expect(rig.system.follow(() => undefined)).rejects.toThrow('No display');
  await rig.system.follow(() => undefined);
  expect(await rig.system.isBeingWatched()).toBe(false);
  rig.cover();
  expect(await rig.system.isBeingWatched()).toBe(true);
});
