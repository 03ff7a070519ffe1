import type { BundleOf } from '../../../shared/bundle';
import { placementOf, withPlacement, type Placement } from '../../../shared/placement';
import { DesktopClient } from '../../control/socket';
import { PreferenceStore } from '../../preferences/preference-store';
import { RestError } from '../../site/rest-error';

/** Where apps' icons show, as seen from outside the desktop, whether or not it is running. */
export class Placements {
  constructor(private readonly home: string) {}

  of(app: BundleOf<'app'>): Placement {
    return placementOf(app, new PreferenceStore(this.home).current.placements);
  }

  async change(app: BundleOf<'app'>, change: Partial<Placement>): Promise<void> {
    const preferences = new PreferenceStore(this.home);
    if (preferences.isFirstRun) {
      throw new RestError(
        409,
        'invalid_surfaces',
        'Open the desktop once before placing icons on it.',
      );
    }
    const placements = withPlacement(preferences.current.placements, app, change);
    const desktop = new DesktopClient(this.home);
    if (await desktop.isRunning()) await desktop.send('savePreferences', { placements });
    else preferences.update({ placements });
  }
}
