import { expect, test } from 'vitest';
import type { Bundle } from '../../../src/shared/bundle';
import { isFresh } from '../../../src/shared/freshness';

const NOW = Date.parse('2026-05-01');
const dated = (added: string) =>
  ({ manifest: { type: 'scene', added }, installedAt: '2026-04-30' }) as Bundle;

test('a scene is new by the date that it gives, or else by its install', () => {
  const dates = ['2026-04-26', '2025-01-01', '', 'soon'];
  expect(dates.map((added) => isFresh(dated(added), NOW))).toEqual([true, false, true, true]);
});
