import { expect, test } from 'vitest';
import {
  asGuideSeason,
  computeSeason,
  computeTod,
  usesGuideSeasons,
} from '../../../src/renderer/stage/calendar';

test.each([
  ['05:00', 'dawn', 0],
  ['12:00', 'day', 0.5],
  ['18:30', 'dusk', 0.5],
  ['20:00', 'night', 0],
  ['00:30', 'night', 0.5],
])('%s is %s, at phase %d', (time, tod, phase) => {
  expect(computeTod(new Date(`2026-06-01T${time}`))).toEqual({ tod, phase });
});

test.each([
  ['03-01', 'spring', 'spring'],
  ['08-31', 'summer', 'summer'],
  ['10-24', 'autumn', 'fall'],
  ['10-25', 'halloween', 'fall'],
  ['12-27', 'winter', 'winter'],
  ['01-02', 'newYear', 'winter'],
])("%s is %s, or in the guide's words %s", (day, season, inTheGuide) => {
  const computed = computeSeason(new Date(`2026-${day}T12:00`));
  expect([computed, asGuideSeason(computed)]).toEqual([season, inTheGuide]);
});

test('a scene hears the words that it uses', () => {
  expect(usesGuideSeasons("if (env.season === 'fall') {}")).toBe(true);
  expect(usesGuideSeasons('const tints = { fall: 1, autumn: 1 };')).toBe(false);
  expect(usesGuideSeasons('// leaves fall down')).toBe(false);
});
