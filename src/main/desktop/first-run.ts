import { isOfType } from '../../shared/bundle';
import { newWidget } from '../../shared/preferences';
import type { LiveLibrary } from '../bundles/live-library';
import type { PreferenceStore } from './preference-store';

/** Happens once, so a starter that the user removes stays removed. */
export async function furnishDesktop(
  library: LiveLibrary,
  preferences: PreferenceStore,
  startersFolder: string,
): Promise<void> {
  const { installStarters } = await import('../bundles/starters');
  const starters = await installStarters(library.onDisk, startersFolder);
  library.refresh();
  const widget = starters.find((bundle) => isOfType(bundle, 'widget'));
  preferences.update({
    scene: starters.find((bundle) => isOfType(bundle, 'scene'))?.manifest.slug ?? null,
    widgets: widget ? [newWidget(widget.manifest)] : [],
  });
}
