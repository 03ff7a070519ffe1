import { isOfType } from '../../shared/bundle';
import { newWidget } from '../../shared/preferences';
import type { PreferenceStore } from '../preferences/preference-store';
import type { Library } from './library';

/** Marks the starters that are in use from the first moment. */
const IN_USE_TAG = 'default';

/** Happens once, so a starter that the user removes stays removed. */
export async function setUpFirstRun(
  library: Library,
  preferences: PreferenceStore,
  startersFolder: string,
): Promise<void> {
  const { installStarters } = await import('./starters');
  const starters = await installStarters(library, startersFolder);
  const inUse = starters.filter(({ manifest }) => manifest.tags.includes(IN_USE_TAG));
  preferences.update({
    scene: inUse.find((bundle) => isOfType(bundle, 'scene'))?.manifest.slug ?? null,
    widgets: inUse
      .filter((bundle) => isOfType(bundle, 'widget'))
      .map(({ manifest }) => newWidget(manifest)),
    recents: inUse.map(({ manifest }) => manifest.slug),
    showsWelcome: true,
  });
}
