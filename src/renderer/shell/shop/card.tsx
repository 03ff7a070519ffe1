import { Info, Star } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bundle } from '../../../shared/bundle';
import { isFresh } from '../../../shared/freshness';
import { importedOf } from '../../../shared/imported';
import { GetButton } from '../catalogs/get-button';
import { playlistActions } from '../playlists/playlist-actions';
import { useServices, type Services } from '../services';
import { IconButton } from '../ui/button';
import { Artwork } from './artwork';
import { describeBriefly } from './describe';
import type { Item } from './items';
import { MainButton } from './main-button';
import { placesOf } from './places';

export function Card({ item }: { item: Item }): JSX.Element {
  const services = useServices();
  const { shop, catalogs } = services;
  const { slug, name, bundle, listing } = item;
  const isChosen = shop.chosen.value.includes(slug);
  const update = catalogs.updateOf(slug);
  const badges = bundle ? placesOf(services, bundle).badges : [];

  const isFlashing = shop.flashing.value === slug;
  const actions = useRef<HTMLDivElement>(null);
  // Installing has replaced the button that had the keyboard.
  useEffect(() => {
    if (isFlashing) actions.current?.querySelector('button')?.focus({ preventScroll: true });
  }, [isFlashing]);

  return (
    <li
      class="card"
      aria-label={name}
      data-enabled={bundle?.enabled}
      data-chosen={isChosen}
      data-flashing={isFlashing}
      onAnimationEnd={({ animationName }) =>
        animationName === 'flash' && (shop.flashing.value = null)
      }
    >
      <button
        class="card-face"
        aria-description="Shows its details"
        onClick={() => (shop.inspected.value = slug)}
      >
        <Artwork bundle={bundle} listing={listing} />
        <Badges
          places={badges}
          news={
            update ? 'Update' : bundle && badges.length === 0 && isNew(services, bundle) && 'New'
          }
        />
        <strong class="one-line">{name}</strong>
        <small class="one-line soft">{describeBriefly(item)}</small>
      </button>
      {bundle && (
        <input
          class="card-tick on-picture"
          type="checkbox"
          aria-label={`Choose ${name}`}
          title="Choose"
          checked={isChosen}
          onChange={({ currentTarget }) => shop.choose(slug, currentTarget.checked)}
        />
      )}
      <div ref={actions} class="card-actions row">
        {item.bundle ? <Actions bundle={item.bundle} /> : <GetButton listing={item.listing} />}
      </div>
    </li>
  );
}

export function Badges(props: { places: string[]; news?: string | false }): JSX.Element {
  return (
    <span class="badges on-picture">
      {props.places.map((place) => (
        <span key={place} class="badge">
          {place}
        </span>
      ))}
      {props.news && (
        <span class="badge" data-kind="news">
          {props.news}
        </span>
      )}
    </span>
  );
}

function Actions({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const { model, shop } = services;
  const { slug, type } = bundle.manifest;
  const isFavorite = model.preferences.favorites.value.includes(slug);
  const { main, others } = placesOf(services, bundle);
  const more = [
    ...others,
    ...(type === 'scene' ? playlistActions(services, [slug]) : []),
    { label: 'Details', icon: Info, run: () => (shop.inspected.value = slug) },
  ];
  return (
    <>
      <MainButton main={main} others={more} />
      <span class="grow" />
      <IconButton
        icon={Star}
        label="Favourite"
        isPressed={isFavorite}
        onClick={() => model.mark('favorites', slug, !isFavorite)}
      />
    </>
  );
}

/** Recent, and not yet tried. The user's own pictures are no news to them. */
function isNew({ model }: Services, bundle: Bundle): boolean {
  const { manifest } = bundle;
  const isTried = model.preferences.recents.value.includes(manifest.slug);
  return isFresh(bundle) && !isTried && !importedOf(manifest);
}
