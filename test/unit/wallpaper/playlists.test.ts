import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Library } from '../../../src/main/library/library';
import { hasRunBefore, PreferenceStore } from '../../../src/main/preferences/preference-store';
import { surfacesOf } from '../../../src/main/wallpaper/spanning';
import {
  playlistOn,
  shuffleOf,
  withoutPlaylist,
  withPlaylist,
  withShuffle,
} from '../../../src/shared/playlist-edits';
import {
  newPlaylist,
  sceneAfter,
  sceneFor,
  SHUFFLE,
  slotOf,
  type Playlist,
} from '../../../src/shared/playlists';
import { candidateOf, scene } from '../../support/bundles';
import { oddshell, ROOT } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

const shelf = { installed: ['a', 'b', 'c'], favorites: [] };
const mine = (more: Partial<Playlist>) => ({
  ...newPlaylist('Mine'),
  scenes: ['c', 'gone', 'a'],
  ...more,
});
const at = (time: string, day = 2) => ({ now: new Date(`2030-03-0${day}T${time}`), isDark: false });

test('in order, a playlist goes round, and passes over what is not installed', () => {
  expect(['b', 'c', 'a'].map((slug) => sceneAfter(mine({}), slug, shelf))).toEqual(['c', 'a', 'c']);
  expect(sceneAfter(mine({ scenes: ['gone'] }), 'a', shelf)).toBeUndefined();
});

test('shuffle keeps to favourites once there are two, and never repeats', () => {
  const seen = (favorites: string[]) =>
    new Set(Array.from({ length: 100 }, () => sceneAfter(SHUFFLE, 'a', { ...shelf, favorites })));
  expect([seen(['a']), seen(['a', 'c'])]).toEqual([new Set(['b', 'c']), new Set(['c'])]);
  expect(sceneAfter(SHUFFLE, 'a', { installed: ['a'], favorites: [] })).toBeUndefined();
});

test('each time of day has its scene, and the night lasts past midnight', () => {
  const daily = mine({ trigger: 'times', times: ['19:00', '07:00'] });
  const times = ['00:00', '06:59', '07:00', '18:59', '19:00'];
  expect(times.map((time) => sceneFor(daily, at(time), shelf))).toEqual(['c', 'c', 'a', 'a', 'c']);
  expect(slotOf(daily, at('06:00', 3))).toEqual(slotOf(daily, at('23:00', 2)));
  expect(slotOf(daily, at('23:00', 3))).not.toEqual(slotOf(daily, at('23:00', 2)));
  expect(sceneFor({ ...daily, isShuffled: true }, at('12:00'), shelf)).toBeUndefined();
});

test('the first scene is for light mode, and the second for dark', () => {
  const themed = mine({ trigger: 'theme' });
  expect(
    [false, true].map((isDark) => sceneFor(themed, { ...at('12:00'), isDark }, shelf)),
  ).toEqual(['c', 'a']);
});

test('a display follows a playlist that is renamed, and holds still once it is deleted', () => {
  const wallpapers = [
    { slug: 'a', playlist: 'Mine' },
    { slug: 'b' },
    { slug: 'c', playlist: null },
  ];
  const names = (now) => now.wallpapers.map((choice) => playlistOn(now, choice)?.name);
  const before = { playlists: [SHUFFLE, mine({})], playlist: 'Shuffle', wallpapers };
  const after = withPlaylist(before, mine({ name: 'Ours' }), 'Mine');
  expect(names(after)).toEqual(['Ours', 'Shuffle', undefined]);
  expect(names(withoutPlaylist(after, 'Ours'))).toEqual([undefined, 'Shuffle', undefined]);
});

test("a workspace's shuffle starts and stops that playlist, and stops no other", () => {
  const now = { playlists: [mine({})], playlist: 'Mine', wallpapers: [] };
  expect(withShuffle(now, { enabled: false, minutes: 5 }).playlist).toBe('Mine');
  const on = withShuffle(now, { enabled: true, minutes: 5 });
  expect(shuffleOf(on)).toEqual({ enabled: true, minutes: 5 });
  expect(withShuffle(on, { enabled: false, minutes: 5 }).playlist).toBeNull();
});

test('the shuffle of format 1 becomes a playlist, and all else stays', () => {
  const old = readFileSync(path.join(ROOT, 'test/fixtures/format-1-preferences.json'), 'utf8');
  const home = writeFiles(temporaryFolder(), { 'preferences.json': old });
  new PreferenceStore(home).update({});
  const saved = JSON.parse(readFileSync(path.join(home, 'preferences.json'), 'utf8'));
  const { shuffle, ...rest } = JSON.parse(old);
  expect(saved).toMatchObject({
    ...rest,
    format: 2,
    playlist: 'Shuffle',
    playlists: [{ ...SHUFFLE, minutes: 30 }],
  });
  expect(saved).not.toHaveProperty('shuffle');
  expect(shuffleOf(new PreferenceStore(home).current)).toEqual(shuffle);
});

test('a span is one surface around all displays', () => {
  const displays = [
    { id: 1, bounds: { x: 0, y: 0, width: 100, height: 50 } },
    { id: 2, bounds: { x: -80, y: 10, width: 80, height: 60 } },
  ];
  expect(surfacesOf(displays, true)).toMatchObject([
    { display: { id: 1, bounds: { x: -80, y: 0, width: 180, height: 70 } }, over: displays },
  ]);
  expect(surfacesOf(displays, false)).toHaveLength(2);
});

test('the CLI makes, changes and removes playlists with no desktop', async () => {
  const home = temporaryFolder();
  const library = await Library.open(home);
  await library.install(await candidateOf(scene('one')), { replace: false });
  const run = async (...args: string[]) =>
    (await oddshell(home, ['playlist', ...args, '--json'])).lines;
  await run('set', 'Day', 'one', 'lantern-bay', '--at', '7:00,19:30');
  expect(await run('set', 'day', '--shuffle')).toMatchObject([
    {
      name: 'Day',
      scenes: ['one', 'lantern-bay'],
      isShuffled: true,
      trigger: 'times',
      times: ['07:00', '19:30'],
    },
  ]);
  // Saving the preferences ends the first run, which must not cost the user the starters.
  expect([hasRunBefore(home), library.find('desk-clock')?.enabled]).toEqual([true, true]);
  const failures = [
    ['set', 'Day', 'nope'],
    ['set', 'Day', '--at', '25:00'],
    ['set', 'Day', '--every', '5', '--at-login'],
    ['play', 'Night'],
  ];
  const results = await Promise.all(failures.map((args) => run(...args)));
  expect(results.map(([{ code }]) => code)).toEqual([
    'not_installed',
    'usage',
    'usage',
    'unknown_playlist',
  ]);
  await run('remove', 'Shuffle');
  expect(await run()).toMatchObject([{ name: 'Day', isPlaying: false }]);
});
