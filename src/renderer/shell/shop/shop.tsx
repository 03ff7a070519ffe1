import { PackagePlus, Settings, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { BUNDLE_TYPES } from '../../../shared/manifest';
import { useServices } from '../services';
import { SettingsPage } from '../settings/settings-page';
import { Button } from '../ui/button';
import { TYPE_ICONS } from '../ui/icon-tile';
import { DepartmentPage } from './department-page';
import { DEPARTMENTS } from './departments';
import { DetailSheet } from './detail-sheet';
import type { ShopPage } from './shop-state';
import './shop.css';

export function Shop(): JSX.Element {
  const { shop, model, bridge } = useServices();
  const page = shop.page.value;
  const inspected = model.find(shop.inspected.value);
  return (
    <div class="shop">
      <nav class="shop-nav" aria-label="Departments">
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
        <Button icon={PackagePlus} onClick={() => void bridge.chooseFiles()}>
          Install from file
        </Button>
      </nav>
      <div key={page} class="shop-page">
        {page === 'settings' ? <SettingsPage /> : <DepartmentPage type={page} />}
      </div>
      {inspected && <DetailSheet bundle={inspected} />}
    </div>
  );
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
      aria-current={shop.page.value === page}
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
