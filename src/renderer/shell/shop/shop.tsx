import { PackagePlus, Search, Settings, Sparkles, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { BUNDLE_TYPES } from '../../../shared/manifest';
import { AddImageButton } from '../containers/add-image';
import { useServices } from '../services';
import { SettingsPage } from '../settings/settings-page';
import { Button } from '../ui/button';
import { TYPE_ICONS } from '../ui/icon-tile';
import { DepartmentPage } from './department-page';
import { DEPARTMENTS } from './departments';
import { DetailSheet } from './detail-sheet';
import { DiscoverPage } from './discover-page';
import { SearchPage } from './search-page';
import type { ShopPage } from '../../../shared/shop';
import './shop.css';
import './cards.css';

export function Shop(): JSX.Element {
  const { shop, model, bridge, catalogs } = useServices();
  useEffect(() => catalogs.read(), []);
  const query = shop.query.value.trim();
  const page = shop.page.value;
  const inspected = model.find(shop.inspected.value);
  return (
    <div class="shop">
      <nav class="shop-nav" aria-label="Departments">
        <label class="shop-search row">
          <Search size={15} />
          <input
            class="grow"
            type="search"
            aria-label="Search the Shop"
            placeholder="Search"
            value={shop.query}
            onInput={({ currentTarget }) => (shop.query.value = currentTarget.value)}
          />
        </label>
        <NavItem page="home" icon={Sparkles} label="Home" />
        {BUNDLE_TYPES.map((type) => (
          <NavItem
            key={type}
            page={type}
            icon={TYPE_ICONS[type]}
            label={DEPARTMENTS[type].title}
            count={model.ofType(type).length}
          />
        ))}
        <NavItem page="settings" icon={Settings} label="Settings" />
        <span class="grow" />
        <div class="shop-installs">
          <AddImageButton />
          <Button icon={PackagePlus} onClick={() => void bridge.chooseFiles()}>
            Install from file
          </Button>
        </div>
      </nav>
      <div key={query ? 'search' : page} class="shop-page">
        {query ? <SearchPage query={query} /> : <Page page={page} />}
      </div>
      {inspected && <DetailSheet bundle={inspected} />}
    </div>
  );
}

function Page({ page }: { page: ShopPage }): JSX.Element {
  if (page === 'home' || page === 'playlists' || page === 'help') return <DiscoverPage />;
  return page === 'settings' ? <SettingsPage /> : <DepartmentPage type={page} />;
}

interface NavItemProps {
  page: ShopPage;
  icon: LucideIcon;
  label: string;
  count?: number;
}

function NavItem({ page, icon: Icon, label, count }: NavItemProps): JSX.Element {
  const { shop } = useServices();
  return (
    <button
      class="shop-nav-item row"
      aria-current={shop.page.value === page && !shop.query.value}
      onClick={() => shop.open(page)}
    >
      <Icon size={17} />
      <span class="grow">{label}</span>
      {!!count && (
        <small class="soft" aria-hidden>
          {count}
        </small>
      )}
    </button>
  );
}
