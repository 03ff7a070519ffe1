import { signal } from '@preact/signals';
import type { BundleType } from '../../../shared/manifest';
import type { Model } from '../model';
import { SHOP_WINDOW } from '../windows/window-kinds';
import type { WindowManager } from '../windows/window-manager';

export type ShopPage = BundleType | 'discover' | 'settings';

/** Where the Shop is, so that the rest of the desktop can send the user there. */
export class ShopState {
  readonly page = signal<ShopPage>('discover');
  readonly query = signal('');
  /** The slug whose detail sheet is open. */
  readonly inspected = signal<string | null>(null);
  readonly wantedAsWallpaper = signal<string | null>(null);
  readonly wantsErrors = signal(false);
  readonly flashing = signal<string | null>(null);

  constructor(
    private readonly model: Model,
    private readonly windows: WindowManager,
  ) {}

  open(page = this.page.value): void {
    this.page.value = page;
    this.query.value = '';
    this.windows.open(SHOP_WINDOW);
  }

  inspect(slug: string): void {
    this.open(this.model.find(slug)?.manifest.type);
    this.inspected.value = slug;
  }

  showErrors(): void {
    this.open('settings');
    this.wantsErrors.value = true;
  }

  reveal(slug: string): void {
    this.open(this.model.find(slug)?.manifest.type);
    this.flashing.value = slug;
  }
}
