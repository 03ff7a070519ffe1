import type { JSX } from 'preact';
import { isOfType, type Bundle } from '../../../shared/bundle';
import type { Listing } from '../../../shared/catalog';
import { fileUrl } from '../../../shared/urls';
import { useCatalogPicture } from '../catalogs/catalog-picture';
import { useServices } from '../services';
import { hueOf, IconTile, TYPE_ICONS } from '../ui/icon-tile';
import { StillImage } from '../ui/still-image';

const ICONS_ON_SHOW = 4;

interface ArtworkProps {
  bundle?: Bundle;
  listing?: Listing;
  isLarge?: boolean;
}

/** A picture of anything in the Shop: its catalog's, its own, or else its icon on a colour. */
export function Artwork({ bundle, listing, isLarge }: ArtworkProps): JSX.Element {
  const { catalogs } = useServices();
  // A bundle from elsewhere must not pass for the catalog's by taking its slug.
  const isListed = listing && (!bundle || bundle.source === catalogs.infoOf(listing)?.address);
  const full = isLarge && isOfType(bundle, 'scene') && fileUrl(bundle, bundle.manifest.wallpaper);
  const listed = useCatalogPicture(isListed && !full ? listing : undefined);
  const src = full || listed.url;
  const about = bundle?.manifest ?? listing;
  const Icon = TYPE_ICONS[about?.type ?? 'scene'];
  return (
    <span class="artwork on-picture" style={{ '--art-hue': hueOf(about?.slug ?? '') }}>
      {src ? (
        <img src={src} alt="" draggable={false} onError={listed.discard} />
      ) : (
        !listed.isLoading && (bundle ? <OwnPicture bundle={bundle} /> : <Icon size={40} />)
      )}
    </span>
  );
}

function OwnPicture({ bundle }: { bundle: Bundle }): JSX.Element {
  if (isOfType(bundle, 'icon-set')) {
    const files = Object.values(bundle.manifest.icons).slice(0, ICONS_ON_SHOW);
    return (
      <span class="artwork-icons">
        {files.map((file, index) => (
          <StillImage key={index} src={fileUrl(bundle, file)} />
        ))}
      </span>
    );
  }
  const preview = 'preview' in bundle.manifest ? bundle.manifest.preview : null;
  if (!preview) return <IconTile bundle={bundle} />;
  return <img src={fileUrl(bundle, preview)} alt="" draggable={false} />;
}
