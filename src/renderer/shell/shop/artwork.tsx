import type { JSX } from 'preact';
import { isOfType, type Bundle } from '../../../shared/bundle';
import { fileUrl } from '../../../shared/urls';
import { hueOf, IconTile } from '../ui/icon-tile';
import { StillImage } from '../ui/still-image';

const ICONS_ON_SHOW = 4;

/** A 16:9 picture of any bundle: its own preview, or else its icon on a colour. */
export function Artwork({ bundle }: { bundle: Bundle }): JSX.Element {
  return (
    <span class="artwork" style={{ '--art-hue': hueOf(bundle.manifest.slug) }}>
      <Picture bundle={bundle} />
    </span>
  );
}

function Picture({ bundle }: { bundle: Bundle }): JSX.Element {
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
  return <img src={fileUrl(bundle, preview)} alt="" loading="lazy" draggable={false} />;
}
