import { expect, test } from 'vitest';
import { newPlaylist, slotOf } from '../../../src/shared/playlists';
import { placeIn } from '../../../src/shared/sun';
import { oddshell } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';

const slotAt = (place: string, time: string) =>
  slotOf(
    { ...newPlaylist('Sun'), trigger: 'sun', place: placeIn(place) },
    { now: new Date(time), isDark: false },
  );

test.each([
  // An almanac gives 04:43 and 21:21 in London, and 07:00 and 16:54 in Sydney.
  ['51.51, -0.13', '2030-06-21T%+01:00', ['04:40', '04:46', '21:18', '21:24'], [1, 0, 0, 1]],
  ['-33.87, 151.21', '2030-06-21T%+10:00', ['06:57', '07:03', '16:51', '16:57'], [1, 0, 0, 1]],
  ['78.2, 15.6', '2030-06-21T%Z', ['00:00', '12:00'], [0, 0]],
  ['78.2, 15.6', '2030-12-21T%Z', ['00:00', '12:00'], [1, 1]],
])('at %s, on %s, the first scene is for the day', (place, day, times, slots) => {
  expect(times.map((time) => slotAt(place, day.replace('%', time)).index)).toEqual(slots);
});

test('a night is one slot through midnight, and the next night is another', () => {
  const idAt = (time: string) => slotAt('21.3 N 157.9 W', `2030-03-${time}-10:00`).id;
  expect(idAt('02T04:00')).toBe(idAt('01T21:00'));
  expect(idAt('02T21:00')).not.toBe(idAt('02T04:00'));
});

test.each([
  ['52.52,13.4', [52.52, 13.4]],
  ['52,13', [52, 13]],
  [' 52,52; 13,4 ', [52.52, 13.4]],
  ['52,52, 13,4', [52.52, 13.4]],
  ['−33.9 −70.6', [-33.9, -70.6]],
  ['33.9° S, 18.4° e', [-33.9, 18.4]],
  ['40°42′36″N 74°00′36″W', [40.71, -74.01]],
  ['Berlin', undefined],
  ['52.5', undefined],
  ['52,5,13', undefined],
  ['151.2, -33.9', undefined],
])('the place "%s" is read as %j', (text, expected) => {
  const place = placeIn(text);
  expect(place && [place.latitude, place.longitude]).toEqual(expected);
});

test('the command keeps a place, and says when the sun rises there', async () => {
  const home = temporaryFolder();
  const set = (place: string) => oddshell(home, ['playlist', 'set', 'Sun', '--with-sun', place]);
  expect((await set('Berlin')).stderr).toContain('Give a latitude and a longitude');
  await set('-33.9,18.4');
  expect((await oddshell(home, ['playlist', 'list'])).stdout).toMatch(
    /at sunrise and sunset at -33\.9, 18\.4\. Today the sun rises at \d\d:\d\d/,
  );
});
