// What a page of the Shop lists, and in which order.
import type { Bundle } from '../../../shared/bundle';
import type { Listing } from '../../../shared/catalog';
import { addedMs } from '../../../shared/freshness';
import { importedOf } from '../../../shared/imported';

/** One card. It stays the same card when what a catalog offered is installed. */
export type Item = Pick<Listing, 'type' | 'slug' | 'name' | 'category' | 'tags'> &
  ({ bundle: Bundle; listing?: Listing } | { bundle?: undefined; listing: Listing });

export interface Habits {
  favorites: string[];
  /** The latest first. */
  recents: string[];
  /** What was on offer while this page has been open. It keeps that place, even once it is installed. */
  offered: ReadonlySet<string>;
}

export function itemsOf(bundles: Bundle[], listings: Listing[]): Item[] {
  const items = new Map<string, Item>(
    listings.map((listing) => [listing.slug, { ...listing, listing }]),
  );
  for (const bundle of bundles) {
    const { type, slug, name, category, tags } = bundle.manifest;
    items.set(slug, {
      type,
      slug,
      name,
      category,
      tags,
      bundle,
      listing: items.get(slug)?.listing,
    });
  }
  return [...items.values()];
}

const isOwn = ({ bundle }: Item): boolean => Boolean(bundle && importedOf(bundle.manifest));

export const FILTERS = {
  All: () => true,
  Installed: ({ bundle }) => bundle !== undefined,
  'Your own': isOwn,
  Favourites: ({ slug }, { favorites }) => favorites.includes(slug),
  'From catalogs': ({ slug }, { offered }) => offered.has(slug),
} satisfies Record<string, (item: Item, habits: Habits) => boolean>;
export type Filter = keyof typeof FILTERS;

const installed = ({ slug, bundle }: Item, { offered }: Habits): Bundle | undefined =>
  offered.has(slug) ? undefined : bundle;

/** The highest goes first, and equals go by name. */
export const ORDERS = {
  'Yours first': (item, habits) => (installed(item, habits) ? 1 + Number(isOwn(item)) : 0),
  Name: () => 0,
  Newest(item, habits) {
    const bundle = installed(item, habits);
    return bundle ? (addedMs(bundle) ?? Date.parse(bundle.installedAt)) : 0;
  },
  'Last used': ({ slug }, { recents }) => -(recents.indexOf(slug) >>> 0),
  Largest: (item, habits) => (installed(item, habits) ?? item.listing)?.sizeBytes ?? 0,
} satisfies Record<string, (item: Item, habits: Habits) => number>;
export type Order = keyof typeof ORDERS;

const names = new Intl.Collator(undefined, { numeric: true });

export function sorted(items: Item[], order: Order, habits: Habits): Item[] {
  return items
    .map((item) => ({ item, rank: ORDERS[order](item, habits) }))
    .sort((a, b) => b.rank - a.rank || names.compare(a.item.name, b.item.name))
    .map(({ item }) => item);
}
