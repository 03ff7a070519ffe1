import { useSignal } from '@preact/signals';
import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Listing } from '../../../shared/catalog';
import { formatBytes } from '../../../shared/format';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { hueOf, TYPE_ICONS } from '../ui/icon-tile';
import { useWhenSeen } from '../ui/when-seen';

export function ListingCard({ listing }: { listing: Listing }): JSX.Element {
  const { bridge, catalogs } = useServices();
  const { catalog, slug, name, type, author, version, sizeBytes, description } = listing;
  const picture = useSignal('');
  const readAt = catalogs.state.value.catalogs.find((info) => info.name === catalog)?.fetchedAt;
  const artwork = useWhenSeen<HTMLSpanElement>(
    () => {
      void bridge.catalogCard(catalog, slug).then((bytes) => {
        if (bytes)
          picture.value = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
      });
    },
    `${catalog} ${readAt ?? ''}`,
  );
  const url = picture.value;
  useEffect(() => () => URL.revokeObjectURL(url), [url]);

  const Icon = TYPE_ICONS[type];
  return (
    <li class="card" aria-label={name}>
      <div class="card-face" title={description}>
        <span ref={artwork} class="artwork" style={{ '--art-hue': hueOf(slug) }}>
          {url ? <img src={url} alt="" onError={() => (picture.value = '')} /> : <Icon size={40} />}
        </span>
        <strong class="one-line">{name}</strong>
        <small class="one-line soft">{[author, version].filter(Boolean).join(' · ')}</small>
      </div>
      <div class="card-actions row">
        <GetButton listing={listing} />
        <span class="grow" />
        <small class="soft">{formatBytes(sizeBytes)}</small>
      </div>
    </li>
  );
}

export function GetButton({ listing }: { listing: Listing }): JSX.Element {
  const { catalogs, model } = useServices();
  const isBusy = catalogs.busy.value.includes(listing.slug);
  const label = model.find(listing.slug) ? `Update to ${listing.version}` : 'Get';
  return (
    <Button icon={Download} disabled={isBusy} onClick={() => void catalogs.get(listing)}>
      {isBusy ? 'Downloading…' : label}
    </Button>
  );
}
