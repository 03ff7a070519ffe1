import { batch, computed, signal } from '@preact/signals';
import type { Bridge } from '../../../shared/ipc';
import type { Playlist } from '../../../shared/playlists';
import type { ShopPage, ShopPlace } from '../../../shared/shop';
import type { CatalogModel } from '../catalogs/catalog-model';
import type { Model } from '../model';
import { PAGE_ROLE } from '../page-role';
import { SHOP_WINDOW } from '../windows/window-kinds';
import type { WindowManager } from '../windows/window-manager';
import { itemsOf } from './items';

export const SEARCH_LABEL = 'Search the Shop';
/** What is sought, to take the keyboard from the side bar to the page. */
export const PAGE_LABEL = 'The page';

/** A wallpaper or a playlist that is to go on the desktop: on one display, or on all. */
export type WallpaperWish = ({ slug: string } | { playlist: string }) & { display: number | null };

/** Where the Shop is, so that the rest of the shell can send the user there. */
export class ShopState {
  readonly items = computed(() =>
    itemsOf(this.model.bundles.value, this.catalogs.state.value.listings),
  );
  readonly page = signal<ShopPage>('home');
  readonly query = signal('');
  /** The slug whose details are open. */
  readonly inspected = signal<string | null>(null);
  /** The slug whose own settings are open. */
  readonly adjusted = signal<string | null>(null);
  /** The slugs whose cards are ticked, in the order that they were. */
  readonly chosen = signal<string[]>([]);
  /** It waits for the user to agree to what it does to their desktop. */
  readonly wish = signal<WallpaperWish | null>(null);
  readonly editedPlaylist = signal<Playlist | null>(null);
  /** The label of the control that is to scroll into view and take the keyboard. */
  readonly sought = signal<string | null>(null);
  readonly flashing = signal<string | null>(null);

  constructor(
    private readonly model: Model,
    private readonly windows: WindowManager,
    private readonly catalogs: CatalogModel,
    private readonly bridge: Bridge,
  ) {
    bridge.on('goToShop', (place) => this.goTo(place));
  }

  get isOpen(): boolean {
    return PAGE_ROLE === 'shop' || this.windows.isOpen(SHOP_WINDOW);
  }

  goTo(place: ShopPlace): void {
    if (PAGE_ROLE === 'bundle') return void this.bridge.showShop(place);
    const { page, details = null, settings = null, wallpaper } = place;
    batch(() => {
      if (page) {
        this.page.value = page;
        this.query.value = '';
        this.chosen.value = [];
        this.flashing.value = null;
      }
      this.inspected.value = details;
      this.adjusted.value = settings;
      if (wallpaper) this.wish.value = { slug: wallpaper, display: null };
    });
    if (PAGE_ROLE === 'window') this.windows.open(SHOP_WINDOW);
  }

  open(page?: ShopPage): void {
    this.goTo({ page });
  }

  search(): void {
    this.open();
    this.sought.value = SEARCH_LABEL;
  }

  inspect(slug: string): void {
    this.goTo({ details: slug });
  }

  showSetting(label: string): void {
    this.open('settings');
    this.sought.value = label;
  }

  editPlaylist(playlist: Playlist): void {
    this.open();
    this.editedPlaylist.value = playlist;
  }

  reveal(slug: string): void {
    this.open(this.model.find(slug)?.manifest.type);
    this.flashing.value = slug;
  }

  choose(slug: string, isChosen: boolean): void {
    const others = this.chosen.value.filter((other) => other !== slug);
    this.chosen.value = isChosen ? [...others, slug] : others;
  }
}
