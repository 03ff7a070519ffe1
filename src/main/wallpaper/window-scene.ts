import { reportUnexpected } from '../../shared/unexpected';
import type { PreferenceStore } from '../preferences/preference-store';
import { matchChoices } from '../os/displays';
import type { OsWatcher } from '../os/watcher';
import type { Wallpapers } from './wallpapers';

/** The Oddshell window shows the main display's wallpaper, unless the user has asked for another there. */
export function followWallpaperInWindow(
  preferences: PreferenceStore,
  wallpapers: Pick<Wallpapers, 'changed'>,
  system: Pick<OsWatcher, 'displays'>,
): void {
  const onMainDisplay = (): string | undefined =>
    matchChoices(system.displays(), preferences.current.wallpapers).find(Boolean)?.slug;
  const differs = (slug = onMainDisplay()): boolean =>
    slug !== undefined && slug !== preferences.current.scene;

  // The last run may have had other displays, and followed one of those.
  const { wallpapers: chosen, scene: atStart } = preferences.current;
  let hasItsOwn = differs() && !chosen.some(({ slug }) => slug === atStart);

  function follow(): void {
    const scene = onMainDisplay();
    if (scene === undefined) hasItsOwn = false;
    if (hasItsOwn || !differs(scene)) return;
    // On a full disk the change still holds, and whoever changed the wallpaper hears of the fault.
    try {
      preferences.update({ scene });
    } catch (error) {
      reportUnexpected(error);
    }
  }
  preferences.onChange(['scene'], () => (hasItsOwn = differs()));
  wallpapers.changed.on(follow);
}
