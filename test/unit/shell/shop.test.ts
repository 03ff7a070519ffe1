import { expect, test } from 'vitest';
import { describeBriefly, describeFully } from '../../../src/renderer/shell/shop/describe';
import {
  FILTERS,
  itemsOf,
  ORDERS,
  sorted,
  type Order,
} from '../../../src/renderer/shell/shop/items';
import { rowsInView } from '../../../src/renderer/shell/shop/rows-in-view';
import type { Bundle } from '../../../src/shared/bundle';
import type { Listing } from '../../../src/shared/catalog';
import { formatDuration } from '../../../src/shared/format';

const about = (name: string) => ({ type: 'scene', slug: name, name, version: '1.0.0', author: '' });
const installed = (name: string, manifest = {}, sizeBytes = 914_000) =>
  ({ manifest: { ...about(name), ...manifest }, installedAt: '2026-04-30', sizeBytes }) as Bundle;
const listed = (name: string, sizeBytes = 757_000) => ({ ...about(name), sizeBytes }) as Listing;
const habits = (more = {}) => ({ favorites: [], recents: [], offered: new Set<string>(), ...more });
const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);
const VIDEO = { kind: 'video', format: 'MP4 (H.264)', width: 1920, height: 1080, durationS: 75 };

test.each(Object.keys(ORDERS) as Order[])('an install moves no card, sorted by %s', (order) => {
  const listings = [listed('a'), listed('m', 800_000), listed('z')];
  const seen = habits({ offered: new Set(['a', 'm', 'z']) });
  const shown = (bundles: Bundle[]) => namesOf(sorted(itemsOf(bundles, listings), order, seen));
  expect(shown([installed('n'), installed('z')])).toEqual(shown([installed('n')]));
});

test("the user's own come first, then what is installed, and numbers sort as numbers", () => {
  const bundles = [
    installed('b'),
    ...['IMG 10', 'IMG 9'].map((n) => installed(n, { imported: VIDEO })),
  ];
  const items = itemsOf(bundles, [listed('a'), listed('b')]);
  expect(namesOf(sorted(items, 'Yours first', habits()))).toEqual(['IMG 9', 'IMG 10', 'b', 'a']);
  expect(namesOf(items.filter(FILTERS.Installed))).toHaveLength(3);
  expect(namesOf(items.filter(FILTERS['Your own']))).toEqual(['IMG 10', 'IMG 9']);
});

test('the newest go by the date that they give, or else by their install', () => {
  const bundles = [
    ['old', '2025-01-01'],
    ['undated', 'soon'],
    ['new', '2026-05-26'],
  ].map(([name, added]) => installed(name, { added }));
  expect(namesOf(sorted(itemsOf(bundles, []), 'Newest', habits()))).toEqual([
    'new',
    'undated',
    'old',
  ]);
});

test('a video is described as a video, with no version and no author', () => {
  const bundle = installed('Holiday', { imported: VIDEO, version: '1.0.0+a0d360' }, 2_500_000_000);
  expect(describeBriefly({ bundle })).toBe('Video · 1:15 · 2.5 GB');
  expect(describeFully({ bundle })).toBe('Video · MP4 (H.264) · 1920 × 1080 · 1:15 · 2.5 GB');
});

test("a catalog's size is the same before and after an install", () => {
  const listing = listed('a');
  expect(describeFully({ listing })).toBe('Wallpaper · 1.0.0 · 757 kB to download');
  expect(describeFully({ listing, bundle: installed('a') })).toBe(
    'Wallpaper · 1.0.0 · 757 kB to download · 914 kB unpacked',
  );
});

test.each([
  [0.2, '0:01'],
  [59.6, '1:00'],
  [3723, '1:02:03'],
])('%s seconds read as %s', (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});

test.each([
  ['at the top', -200, { first: 0, end: 3 }],
  ['in the middle', 5000, { first: 19, end: 24 }],
  ['at the end', 83_000, { first: 331, end: 334 }],
  ['below the fold', -5000, { first: 0, end: 1 }],
  ['after a filter has shortened it', 900_000, { first: 333, end: 334 }],
])(
  'of 1,000 cards %s, only the rows in view and their neighbours are drawn',
  (_, scrolledPx, rows) => {
    expect(rowsInView(1000, { columns: 3, pitchPx: 250, scrolledPx, viewPx: 700 })).toEqual({
      ...rows,
      total: 334,
    });
  },
);
