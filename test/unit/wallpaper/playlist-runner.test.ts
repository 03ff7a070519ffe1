import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { PlaylistRunner } from '../../../src/main/wallpaper/playlist-runner';
import { newPlaylist } from '../../../src/shared/playlists';
import { MINUTE, pass, useRig } from './rig';

const rig = useRig();
const shown = () => rig.wallpapers.status().displays.map(({ slug, state }) => `${slug} ${state}`);
const newRunner = () =>
  new PlaylistRunner(
    rig.preferences,
    rig.stages,
    rig.wallpapers,
    { current: undefined },
    rig.system,
  );

async function play(scenes: string[], settings = {}) {
  rig.preferences.update({
    playlists: [{ ...newPlaylist('Day'), scenes, minutes: 1, ...settings }],
  });
  const runner = newRunner();
  runner.start();
  rig.wallpapers.start(() => undefined);
  await runner.play('Day', null);
}

function breakSaving() {
  const file = path.join(rig.home, 'preferences.json');
  rmSync(file);
  mkdirSync(file);
}

test('a timer moves on from a scene that has failed', async () => {
  await play(['bad', 'one']);
  expect(shown()).toEqual(['bad failed']);
  await pass(MINUTE);
  expect(shown()).toEqual(['one running']);
});

test('a timer moves on from a scene that has been removed', async () => {
  await play(['one', 'two']);
  await rig.library.remove('one', { purge: false });
  await pass(MINUTE);
  expect(shown()).toEqual(['two running']);
});

test.each([
  ['covered', () => rig.cover()],
  ['paused', () => rig.wallpapers.control('pause')],
  ['locked', () => rig.electron.powerMonitor.emit('lock-screen')],
])('a timer waits while the wallpaper is %s, even on a failed scene', async (_, hide) => {
  await play(['bad', 'one']);
  await hide();
  await pass(3 * MINUTE);
  expect(shown()).toEqual(['bad failed']);
});

test('a scene that fails each time round holds up nothing', async () => {
  await play(['bad', 'one']);
  await pass(2 * MINUTE);
  expect(shown()).toEqual(['bad failed']);
  await pass(MINUTE);
  expect(shown()).toEqual(['one running']);
});

test('preferences that cannot be saved do not stop a start at login', async () => {
  await play(['one', 'two'], { trigger: 'login' });
  breakSaving();
  newRunner().start();
  await pass();
  expect(shown()).toEqual(['two running']);
  expect(rig.unexpected).toMatchObject([{ code: 'write_failed' }]);
});

test('a playlist with no scene that can run is refused', async () => {
  await expect(play(['absent'])).rejects.toMatchObject({ code: 'not_a_scene' });
  expect(rig.opened).toEqual([]);
});

test('the scene changes at sunset, and after a sleep through sunrise', async () => {
  vi.setSystemTime('2030-03-20T18:05Z');
  await play(['one', 'two'], { trigger: 'sun', place: { latitude: 0, longitude: 0 } });
  expect(shown()).toEqual(['one running']);
  await pass(10 * MINUTE);
  expect(shown()).toEqual(['two running']);
  vi.setSystemTime('2030-03-21T06:30Z');
  await pass(MINUTE);
  expect(shown()).toEqual(['one running']);
});
