import { CloudDownload, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';

/** Nothing is fetched until the user presses this. It goes once there is nothing left to load. */
export function PresetOffer(): JSX.Element | null {
  const { catalogs, model, notices } = useServices();
  const unread = catalogs.unreadPresets.value;
  if (unread.length === 0 || !model.preferences.offersCatalogs.value) return null;
  const isBusy = unread.some(({ name }) => catalogs.busy.value.includes(name));
  const hosts = unread.map(({ address }) => new URL(address).host).join(' and ');
  function hide(): void {
    model.save({ offersCatalogs: false });
    notices.show({ text: "You can load ODD's catalogs later, in Settings." });
  }
  return (
    <section class="preset-offer row" aria-label="More from ODD">
      <span class="grow">
        <strong>More wallpapers, widgets and apps, free from ODD</strong>
        <small class="soft">
          ODD is a separate project that publishes them. Loading its list contacts {hosts}. Nothing
          is installed until you choose it.
        </small>
      </span>
      <Button icon={CloudDownload} disabled={isBusy} onClick={() => catalogs.loadPresets()}>
        {isBusy ? 'Loading…' : "Load ODD's catalogs"}
      </Button>
      <IconButton icon={X} label="Not now" onClick={hide} />
    </section>
  );
}
