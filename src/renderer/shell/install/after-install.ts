import type { Bundle } from '../../../shared/bundle';
import type { BundleType } from '../../../shared/manifest';
import { desktopAction } from '../outside/desktop-button';
import type { Services } from '../services';
import { placesOf } from '../shop/places';
import { setWallpaper } from '../shop/set-wallpaper';
import { startUsing } from '../uses';

interface UseAtOnce {
  label: string;
  run: (services: Services, bundle: Bundle) => unknown;
}

/** What the install sheet offers beside a plain install, for one new file. */
export const USE_AT_ONCE: Partial<Record<BundleType, UseAtOnce>> = {
  scene: {
    label: 'Install and set as wallpaper',
    run: (services, { manifest: { slug } }) => setWallpaper(services, { slug, display: null }),
  },
  widget: {
    label: 'Install and put on my desktop',
    run: (services, bundle) => desktopAction(services, bundle).run(),
  },
};

export async function followInstall(
  services: Services,
  first: Bundle,
  use: UseAtOnce | undefined,
): Promise<void> {
  const { installs, overlays, shop, model, notices } = services;
  const { slug, name, type } = first.manifest;
  const isAlone = installs.entries.value.length === 1;
  if (isAlone) installs.dismiss();
  // A workspace that is waiting for this will put it to use itself.
  if (overlays.workspace.value) return;

  const wasInShop = shop.isOpen;
  // A catalog's card is where the user left it.
  if (wasInShop && shop.items.value.some((item) => item.slug === slug && item.listing))
    shop.flashing.value = slug;
  else if (wasInShop || !isAlone) shop.reveal(slug);
  if (!isAlone) return;
  if (use) {
    await use.run(services, first);
    return;
  }

  // The Oddshell window is where to try a file, unless that would part it from the desktop's wallpaper.
  const startsHere = !wasInShop && !(type === 'scene' && model.liveDisplays().length > 0);
  const { main } = placesOf(services, first);
  const action = startsHere || main.isUndo ? undefined : main;
  notices.show({ text: `${name} is installed.`, tone: 'success', action });
  if (startsHere) startUsing(services, first);
}
