import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ShopPage } from '../../../shared/shop';
import { SettingsSheet } from '../bundle-settings/settings-sheet';
import { PlaylistSheet } from '../playlists/playlist-sheet';
import { PlaylistsPage } from '../playlists/playlists-page';
import { useServices } from '../services';
import { SettingsPage } from '../settings/settings-page';
import { DepartmentPage } from './department-page';
import { DetailSheet } from './detail-sheet';
import { HelpPage } from './help-page';
import { HomePage } from './home-page';
import { SearchPage } from './search-page';
import { SelectionBar } from './selection-bar';
import { ShopNav } from './shop-nav';
import { PAGE_LABEL } from './shop-state';
import { useSought } from './use-sought';
import './shop.css';

export function Shop(): JSX.Element {
  const { shop, catalogs } = useServices();
  useEffect(() => catalogs.read(), []);
  const query = shop.query.value.trim();
  const page = shop.page.value;
  const holder = useSought<HTMLDivElement>(PAGE_LABEL);
  return (
    <div class="shop">
      <ShopNav />
      <SelectionBar />
      <div key={query ? 'search' : page} ref={holder} class="shop-page">
        {query ? <SearchPage query={query} /> : <Page page={page} />}
      </div>
      <Sheets />
    </div>
  );
}

function Page({ page }: { page: ShopPage }): JSX.Element {
  if (page === 'home') return <HomePage />;
  if (page === 'playlists') return <PlaylistsPage />;
  if (page === 'settings') return <SettingsPage />;
  return page === 'help' ? <HelpPage /> : <DepartmentPage type={page} />;
}

/** One at a time. The details come back when a sheet that they led to closes. */
function Sheets(): JSX.Element | null {
  const { shop, model } = useServices();
  const { adjusted, editedPlaylist: playlist, inspected } = shop;
  const manifest = model.find(adjusted.value)?.manifest;
  const item = shop.items.value.find(({ slug }) => slug === inspected.value);
  if (manifest)
    return (
      <SettingsSheet
        key={manifest.slug}
        manifest={manifest}
        onClose={() => (adjusted.value = null)}
      />
    );
  if (playlist.value)
    return <PlaylistSheet original={playlist.value} onClose={() => (playlist.value = null)} />;
  return item ? <DetailSheet key={item.slug} item={item} /> : null;
}
