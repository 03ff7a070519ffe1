import { ListPlus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { playlistActions, playTogether } from '../playlists/playlist-actions';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { RemoveButton } from './remove-button';

/** What can be done with the cards that are ticked. */
export function SelectionBar(): JSX.Element | null {
  const services = useServices();
  const { shop, model, overlays } = services;
  const bundles = shop.chosen.value.flatMap((slug) => model.find(slug) ?? []);
  if (bundles.length === 0) return null;
  const slugs = bundles.map(({ manifest }) => manifest.slug);
  const areWallpapers = bundles.every(({ manifest }) => manifest.type === 'scene');
  const play = playTogether(services, slugs);
  return (
    <div class="selection-bar row" role="group" aria-label="Chosen">
      <strong role="status">{bundles.length} chosen</strong>
      {areWallpapers && slugs.length > 1 && (
        <Button kind="primary" icon={play.icon} onClick={() => void play.run()}>
          {play.label}
        </Button>
      )}
      {areWallpapers && (
        <Button
          icon={ListPlus}
          onClick={(event) => overlays.showMenu(event, playlistActions(services, slugs))}
        >
          Add to playlist
        </Button>
      )}
      <RemoveButton bundles={bundles} />
      <IconButton icon={X} label="Choose none" onClick={() => (shop.chosen.value = [])} />
    </div>
  );
}
