import type { BundleOf } from './bundle';
import type { AppManifest } from './manifest';
import type { Preferences } from './preferences';

export type Placement = AppManifest['surfaces'];

/** Where an app's icon shows. The manifest decides until the user does. */
export function placementOf(
  { manifest }: BundleOf<'app'>,
  chosen: Preferences['placements'],
): Placement {
  const { desktop, taskbar } =
    chosen.find(({ slug }) => slug === manifest.slug) ?? manifest.surfaces;
  return { desktop, taskbar };
}

export function withPlacement(
  chosen: Preferences['placements'],
  app: BundleOf<'app'>,
  change: Partial<Placement>,
): Preferences['placements'] {
  const { slug } = app.manifest;
  const others = chosen.filter((placement) => placement.slug !== slug);
  return [...others, { slug, ...placementOf(app, chosen), ...change }];
}
