import { ListFilter } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { BundleType } from '../../../shared/manifest';
import { importActions } from '../actions';
import { PresetOffer } from '../catalogs/preset-offer';
import { AddImageButton } from '../containers/add-image';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { TYPE_ICONS } from '../ui/icon-tile';
import { Select } from '../ui/settings-row';
import { CardGrid } from './card-grid';
import { DEPARTMENTS } from './departments';
import { FILTERS, ORDERS, sorted, type Filter, type Order } from './items';
import { ActionButton } from './main-button';
import { PageHeader } from './page-header';
import { useHabits } from './use-habits';

const UNFILTERED: { filter: Filter; category: string | null } = { filter: 'All', category: null };

export function DepartmentPage({ type }: { type: BundleType }): JSX.Element {
  const services = useServices();
  const { shop } = services;
  const { title, tagline } = DEPARTMENTS[type];
  const habits = useHabits();
  const [{ filter, category }, setFilters] = useState(UNFILTERED);
  const [order, setOrder] = useState<Order>('Yours first');
  const all = shop.items.value.filter((item) => item.type === type);
  const inCategory = all.filter((item) => (category ?? item.category) === item.category);
  const passing = (name: Filter): typeof all =>
    inCategory.filter((item) => FILTERS[name](item, habits));
  const shown = sorted(passing(filter), order, habits);
  const categories = [...new Set(all.map((item) => item.category))].filter(Boolean).sort();

  // What has just been added must not be filtered out of sight.
  useLayoutEffect(() => {
    const slug = shop.flashing.value;
    if (slug && !shown.some((item) => item.slug === slug)) setFilters(UNFILTERED);
  }, [shop.flashing.value]);

  return (
    <>
      <PageHeader title={title} tagline={tagline}>
        {type === 'scene' &&
          importActions(services).map((action) => <ActionButton key={action.label} {...action} />)}
        {type === 'app' && <AddImageButton />}
      </PageHeader>
      <PresetOffer />
      {all.length === 0 ? (
        <EmptyState
          icon={TYPE_ICONS[type]}
          title={`No ${title.toLowerCase()} yet`}
          hint="Drop a .wp file on this window, or add a catalog in Settings."
        />
      ) : (
        <div class="filters row" role="group" aria-label="Filters">
          {(Object.keys(FILTERS) as Filter[]).map((name) => {
            const count = passing(name).length;
            return (
              (count > 0 || name === filter || name === 'All') && (
                <button
                  key={name}
                  class="chip"
                  aria-pressed={name === filter}
                  onClick={() => setFilters({ filter: name, category })}
                >
                  {name} <small>{count}</small>
                </button>
              )
            );
          })}
          <span class="grow" />
          {(categories.length > 1 || category) && (
            <Select<string | null>
              label="Category"
              choices={[[null, 'Any category'], ...categories.map((name) => [name, name] as const)]}
              value={category}
              onChange={(chosen) => setFilters({ filter, category: chosen })}
            />
          )}
          <Select
            label="Sort by"
            choices={(Object.keys(ORDERS) as Order[]).map((name) => [name, name] as const)}
            value={order}
            onChange={setOrder}
          />
        </div>
      )}
      {shown.length > 0 && <CardGrid items={shown} />}
      {shown.length === 0 && all.length > 0 && (
        <EmptyState
          icon={ListFilter}
          title="Nothing fits"
          hint="The filters leave nothing to show."
        >
          <Button onClick={() => setFilters(UNFILTERED)}>Show all</Button>
        </EmptyState>
      )}
    </>
  );
}
