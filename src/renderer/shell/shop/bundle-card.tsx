import { Star } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bundle } from '../../../shared/bundle';
import { useServices } from '../services';
import { IconButton } from '../ui/button';
import { isInUse, USES } from '../uses';
import { Artwork } from './artwork';
import { RemoveButton } from './remove-button';
import { UseButton } from './use-button';
import { WallpaperButton } from './wallpaper-button';

export function BundleCard({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const { shop, model } = services;
  const { slug, name, type, author, version } = bundle.manifest;
  const card = useRef<HTMLLIElement>(null);
  const isFavorite = model.preferences.favorites.value.includes(slug);
  const isFlashing = shop.flashing.value === slug;
  const badge = bundle.enabled ? isInUse(services, bundle) && USES[type].activeLabel : 'Disabled';

  useEffect(() => {
    if (isFlashing) card.current?.scrollIntoView({ block: 'center' });
  }, [isFlashing]);

  return (
    <li
      ref={card}
      class="card"
      aria-label={name}
      data-enabled={bundle.enabled}
      data-flashing={isFlashing}
      onAnimationEnd={({ animationName }) =>
        animationName === 'flash' && (shop.flashing.value = null)
      }
    >
      <button
        class="card-face"
        aria-label={`Details of ${name}`}
        onClick={() => (shop.inspected.value = slug)}
      >
        <Artwork bundle={bundle} />
        {badge && <span class="badge">{badge}</span>}
        <strong class="one-line">{name}</strong>
        <small class="one-line soft">{[author, version].filter(Boolean).join(' · ')}</small>
      </button>
      <div class="card-actions row">
        <UseButton bundle={bundle} />
        <span class="grow" />
        {type === 'scene' && bundle.enabled && <WallpaperButton scene={bundle} isCompact />}
        <IconButton
          icon={Star}
          label="Favourite"
          isPressed={isFavorite}
          onClick={() => model.mark('favorites', slug, !isFavorite)}
        />
        <RemoveButton bundle={bundle} />
      </div>
    </li>
  );
}
