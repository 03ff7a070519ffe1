import { expect, test } from 'vitest';
import { PlaylistRunner } from '../../../src/main/wallpaper/playlist-runner';
import { followWallpaperInWindow } from '../../../src/main/wallpaper/window-scene';
import { newPlaylist } from '../../../src/shared/playlists';
import { MINUTE, pass, useRig } from './rig';

const rig = useRig();
const inWindow = () => rig.preferences.current.scene;
const onDesktop = () => rig.wallpapers.status().displays[0].slug;

function start(scene: string) {
  const playlists = [{ ...newPlaylist('Day'), scenes: ['one', 'two'], minutes: 1 }];
  rig.preferences.update({ scene, playlists });
  followWallpaperInWindow(rig.preferences, rig.wallpapers, rig.system);
  const windows = { current: { isMinimized: () => false } };
  const runner = new PlaylistRunner(
    rig.preferences,
    rig.stages,
    rig.wallpapers,
    windows,
    rig.system,
  );
  runner.start();
  rig.wallpapers.start(() => undefined);
  return runner;
}

test('the window shows each wallpaper that is set, and keeps the last when it is turned off', async () => {
  start('one');
  await rig.wallpapers.set('two', null);
  expect(inWindow()).toBe('two');
  await rig.wallpapers.set('one', null);
  await rig.wallpapers.control('off');
  expect(inWindow()).toBe('one');
});

test('a playlist shows the same in the window and on the desktop, even while the window covers that', async () => {
  await start('two').play('Day', null);
  expect([inWindow(), onDesktop()]).toEqual(['one', 'one']);
  await rig.cover();
  await pass(MINUTE);
  expect([inWindow(), onDesktop()]).toEqual(['two', 'two']);
});

test('a wallpaper that was asked for in the window stays while a playlist passes through it', async () => {
  await start('one').play('Day', null);
  rig.preferences.update({ scene: 'two' });
  await pass(2 * MINUTE);
  expect([inWindow(), onDesktop()]).toEqual(['two', 'one']);

  rig.preferences.update({ scene: 'one' });
  await pass(MINUTE);
  expect([inWindow(), onDesktop()]).toEqual(['two', 'two']);
});

test('a window that differed from the desktop at the last run still does', async () => {
  await rig.wallpapers.set('one', null);
  start('two');
  await rig.wallpapers.set('bad', null);
  expect(inWindow()).toBe('two');
});

test('with a wallpaper only on a display that is unplugged, a playlist moves the window alone', async () => {
  const display = { id: 99, label: 'Gone', bounds: { x: 9, y: 9, width: 9, height: 9 } };
  rig.preferences.update({ wallpapers: [{ display, slug: 'one' }] });
  start('one').choose('Day', null);
  await pass(MINUTE);
  expect([inWindow(), onDesktop()]).toEqual(['two', null]);
});

test('a window that followed a display which has since gone follows the one that is here', async () => {
  await rig.wallpapers.set('one', null);
  const display = { id: 99, label: 'Gone', bounds: { x: 9, y: 9, width: 9, height: 9 } };
  rig.preferences.update({
    wallpapers: [...rig.preferences.current.wallpapers, { display, slug: 'two' }],
  });
  start('two');
  await rig.wallpapers.control('pause');
  expect(inWindow()).toBe('one');
});
