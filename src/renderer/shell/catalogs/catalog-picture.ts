import { useEffect, useState } from 'preact/hooks';
import type { Listing } from '../../../shared/catalog';
import { useServices } from '../services';

interface CatalogPicture {
  url: string | undefined;
  isLoading: boolean;
  /** For one that turns out not to be a picture. */
  discard: () => void;
}

export function useCatalogPicture(listing: Listing | undefined): CatalogPicture {
  const { bridge, catalogs } = useServices();
  const [url, setUrl] = useState<string | null>();
  useEffect(() => {
    if (!listing) return undefined;
    const made = bridge
      .catalogCard(listing.catalog, listing.slug)
      .then((bytes) => bytes && URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>])))
      // Its catalog may have been removed meanwhile.
      .catch(() => null);
    void made.then(setUrl);
    return () => void made.then((old) => URL.revokeObjectURL(old ?? ''));
  }, [listing?.catalog, listing?.slug, listing && catalogs.infoOf(listing)?.fetchedAt]);
  return {
    url: (listing && url) ?? undefined,
    isLoading: listing !== undefined && url === undefined,
    discard: () => setUrl(null),
  };
}
