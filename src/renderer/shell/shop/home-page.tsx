import type { JSX } from 'preact';
import { countOf } from '../../../shared/format';
import { BUNDLE_TYPES } from '../../../shared/manifest';
import { GetButton } from '../catalogs/get-button';
import { PresetOffer } from '../catalogs/preset-offer';
import { useServices } from '../services';
import { Section } from '../settings/section';
import { Button } from '../ui/button';
import { Caption } from '../ui/settings-row';
import { CardGrid } from './card-grid';
import { DEPARTMENTS } from './departments';
import { FILTERS, sorted, type Item } from './items';
import { NowShowing } from './now-showing';
import { useHabits } from './use-habits';

export function HomePage(): JSX.Element {
  const { catalogs, shop, model } = useServices();
  const { updates } = catalogs.state.value;
  const habits = useHabits();
  const items = sorted(shop.items.value, 'Yours first', habits);
  const [wallpapers, ...otherShelves] = BUNDLE_TYPES.map((type) => (
    <Shelf
      key={type}
      title={DEPARTMENTS[type].title}
      items={items.filter((item) => item.type === type)}
      onSeeAll={() => shop.open(type)}
    />
  ));
  return (
    <>
      <NowShowing />
      {updates.length > 0 && (
        <Section title={countOf(updates.length, 'update')}>
          {updates.map((listing) => (
            <div key={listing.slug} class="settings-row">
              <Caption
                label={listing.name}
                hint={`You have ${model.find(listing.slug)?.manifest.version ?? ''}.`}
              />
              <GetButton listing={listing} />
            </div>
          ))}
        </Section>
      )}
      {wallpapers}
      <PresetOffer />
      {otherShelves}
      <Shelf title="Favourites" items={items.filter((item) => FILTERS.Favourites(item, habits))} />
    </>
  );
}

/** With `onSeeAll`, it is one row of a longer list. */
function Shelf(props: { title: string; items: Item[]; onSeeAll?: () => void }): JSX.Element | null {
  const { title, items, onSeeAll } = props;
  if (items.length === 0) return null;
  return (
    <section class="shop-section" aria-label={title}>
      <div class="row">
        <h2 class="grow one-line">{title}</h2>
        {onSeeAll && items.length > 1 && <Button onClick={onSeeAll}>See all {items.length}</Button>}
      </div>
      <CardGrid items={items} mostRows={onSeeAll && 1} />
    </section>
  );
}
