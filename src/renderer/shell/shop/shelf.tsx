import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import type { Listing } from '../../../shared/catalog';
import { ListingCard } from '../catalogs/listing-card';
import { Button } from '../ui/button';
import { BundleCard } from './bundle-card';

interface ShelfProps {
  title: string;
  items: (Bundle | Listing)[];
  /** With this, the shelf is a taste of a longer list. */
  onSeeAll?: () => void;
}

const TASTE = 6;

export function Shelf({ title, items, onSeeAll }: ShelfProps): JSX.Element | null {
  if (items.length === 0) return null;
  return (
    <section class="shop-section" aria-label={title}>
      <div class="row">
        <h2 class="grow one-line">{title}</h2>
        {onSeeAll && items.length > TASTE && (
          <Button onClick={onSeeAll}>See all {items.length}</Button>
        )}
      </div>
      <ul class="shelf">
        {(onSeeAll ? items.slice(0, TASTE) : items).map((item) =>
          'manifest' in item ? (
            <BundleCard key={item.manifest.slug} bundle={item} />
          ) : (
            <ListingCard key={item.slug} listing={item} />
          ),
        )}
      </ul>
    </section>
  );
}

export function EmptyState(props: {
  icon: LucideIcon;
  title: string;
  hint: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty-state">
      <props.icon size={30} />
      <h2>{props.title}</h2>
      <p class="soft">{props.hint}</p>
      {props.children}
    </div>
  );
}
