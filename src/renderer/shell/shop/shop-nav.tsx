import { Plus, Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { BUNDLE_TYPES } from '../../../shared/manifest';
import type { ShopPage } from '../../../shared/shop';
import { otherWindowAction } from '../actions';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { NowShowingTile } from './now-showing';
import { PAGES } from './pages';
import { PAGE_LABEL, SEARCH_LABEL } from './shop-state';
import { useSought } from './use-sought';

export function ShopNav(): JSX.Element {
  const services = useServices();
  const { shop, bridge } = services;
  const search = useSought<HTMLLabelElement>(SEARCH_LABEL);
  const counts = Map.groupBy(shop.items.value, ({ type }) => type);
  const [wallpapers, ...others] = BUNDLE_TYPES.map((type) => (
    <NavItem key={type} page={type} count={counts.get(type)?.length} />
  ));
  const other = otherWindowAction(services);
  return (
    <nav class="shop-nav" aria-label="Departments">
      <label ref={search} class="shop-search row">
        <Search size={15} />
        <input
          class="grow"
          type="search"
          aria-label={SEARCH_LABEL}
          placeholder="Search"
          value={shop.query}
          onKeyDown={({ key }) =>
            ['Enter', 'ArrowDown'].includes(key) && (shop.sought.value = PAGE_LABEL)
          }
          onInput={({ currentTarget }) => (shop.query.value = currentTarget.value)}
        />
      </label>
      <NavItem page="home" />
      {wallpapers}
      <NavItem page="playlists" />
      {others}
      <Button icon={Plus} onClick={() => void bridge.chooseFiles()}>
        Add your own…
      </Button>
      <span class="grow" />
      {(shop.page.value !== 'home' || shop.query.value) && <NowShowingTile />}
      <NavItem page="settings" />
      <NavItem page="help" />
      <button class="shop-nav-item row" title={other.label} onClick={() => void other.run()}>
        <other.icon size={17} />
        {other.shortLabel}
      </button>
    </nav>
  );
}

function NavItem({ page, count }: { page: ShopPage; count?: number }): JSX.Element {
  const { shop } = useServices();
  const { icon: Icon, title } = PAGES[page];
  return (
    <button
      class="shop-nav-item row"
      aria-current={shop.page.value === page && !shop.query.value}
      onClick={({ detail: clicks }) => {
        shop.open(page);
        if (clicks === 0) shop.sought.value = PAGE_LABEL;
      }}
    >
      <Icon size={17} />
      <span class="grow">{title}</span>
      {count && (
        <small class="soft" aria-hidden>
          {count}
        </small>
      )}
    </button>
  );
}
