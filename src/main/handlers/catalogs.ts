import type { CatalogState } from '../../shared/catalog';
import type { Catalogs } from '../catalogs/catalogs';
import type { Library } from '../library/library';
import type { Offers } from '../shell/install-offers';
import type { ShellHandlers } from './handlers';

type CatalogHandlers = ShellHandlers<
  | 'readCatalogs'
  | 'addCatalog'
  | 'removeCatalog'
  | 'refreshCatalog'
  | 'catalogCard'
  | 'offerFromCatalog'
>;

/** Opened on first use, since most launches never look at a catalog. */
export function catalogCommands(library: Library, offers: Offers): CatalogHandlers {
  let opening: Promise<Catalogs> | undefined;
  const open = (): Promise<Catalogs> =>
    (opening ??= import('../catalogs/catalogs').then(({ Catalogs }) => new Catalogs(library.home)));
  async function stateAfter(work?: (catalogs: Catalogs) => unknown): Promise<CatalogState> {
    const catalogs = await open();
    await work?.(catalogs);
    return catalogs.state(library.bundles);
  }
  return {
    readCatalogs: () => stateAfter(),
    addCatalog: (address, key, signIn) =>
      stateAfter((catalogs) => catalogs.add(address, key, undefined, signIn)),
    removeCatalog: (name) => stateAfter((catalogs) => catalogs.remove(name)),
    refreshCatalog: (name) => stateAfter((catalogs) => catalogs.refresh(name)),
    catalogCard: async (catalog, slug) => (await (await open()).card(catalog, slug)) ?? null,
    offerFromCatalog: (catalog, slug, version) =>
      offers.offer({
        name: slug,
        inspect: async () => (await open()).fetch({ catalog, slug, version }),
      }),
  };
}
