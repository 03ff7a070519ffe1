import { computed, signal } from '@preact/signals';
import type { CatalogInfo, CatalogState, Listing, SignIn } from '../../../shared/catalog';
import type { Bridge } from '../../../shared/ipc';
import type { Model } from '../model';
import { onChange } from '../on-change';

/** The catalogs as the shell knows them. Nothing is read until something on screen needs it. */
export class CatalogModel {
  readonly state = signal<CatalogState>({ catalogs: [], listings: [], updates: [] });
  /** The names and slugs that are being fetched. */
  readonly busy = signal<string[]>([]);
  readonly unreadPresets = computed(() =>
    this.state.value.catalogs.filter(({ isPreset, fetchedAt }) => isPreset && !fetchedAt),
  );
  #isInUse = false;

  constructor(
    private readonly bridge: Bridge,
    model: Model,
  ) {
    onChange(model.bundles, () => this.#isInUse && this.read());
  }

  read(): void {
    this.#isInUse = true;
    void this.bridge.readCatalogs().then((state) => (this.state.value = state));
  }

  infoOf({ catalog }: Listing): CatalogInfo | undefined {
    return this.state.value.catalogs.find(({ name }) => name === catalog);
  }

  updateOf(slug: string): Listing | undefined {
    return this.state.value.updates.find((listing) => listing.slug === slug);
  }

  async add(address: string, publicKey: string | null, signIn?: SignIn): Promise<void> {
    this.state.value = await this.#whileBusy(
      address,
      this.bridge.addCatalog(address, publicKey, signIn),
    );
  }

  async remove(name: string): Promise<void> {
    this.state.value = await this.bridge.removeCatalog(name);
  }

  async refresh(name: string): Promise<void> {
    this.state.value = await this.#whileBusy(name, this.bridge.refreshCatalog(name));
  }

  /** One that fails says why, and does not keep the other from loading. */
  loadPresets(): void {
    for (const { name } of this.unreadPresets.value) void this.refresh(name);
  }

  /** Downloads and checks them, and then the install sheet asks. */
  async get(...listings: Listing[]): Promise<void> {
    for (const { catalog, slug, version } of listings) {
      await this.#whileBusy(slug, this.bridge.offerFromCatalog(catalog, slug, version));
    }
  }

  async #whileBusy<Result>(name: string, work: Promise<Result>): Promise<Result> {
    this.busy.value = [...this.busy.value, name];
    return work.finally(
      () => (this.busy.value = this.busy.value.filter((other) => other !== name)),
    );
  }
}
