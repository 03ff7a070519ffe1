import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Listing } from '../../../shared/catalog';
import { useServices } from '../services';
import { Button } from '../ui/button';

export function GetButton(props: { listing: Listing; isPrimary?: boolean }): JSX.Element {
  const { listing, isPrimary } = props;
  const { catalogs, model } = useServices();
  const isBusy = catalogs.busy.value.includes(listing.slug);
  const label = model.find(listing.slug) ? `Update to ${listing.version}` : 'Get';
  // It is never disabled, which would drop the keyboard.
  const get = (): void => void (isBusy || catalogs.get(listing));
  return (
    <Button
      icon={Download}
      kind={isPrimary ? 'primary' : 'plain'}
      autofocus={isPrimary}
      onClick={get}
    >
      {isBusy ? 'Downloading…' : label}
    </Button>
  );
}
