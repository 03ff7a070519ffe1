import type { LiveLibrary } from '../bundles/live-library';
import type { Sites } from '../site/sites';
import type { StoredValues } from '../site/stored-values';
import type { Badges } from '../site/wares/badges';
import type { Monitor } from './monitor';
import type { Offers } from './offers';
import type { PreferenceStore } from './preference-store';
import type { Questions } from './questions';
import type { ShellLink } from './shell-link';
import type { ShellWindow } from './shell-window';
import type { Watchdog } from './watchdog';

/** The long-lived parts of the main process. index.ts makes them. */
export interface Services {
  library: LiveLibrary;
  preferences: PreferenceStore;
  monitor: Monitor;
  link: ShellLink;
  window: ShellWindow;
  offers: Offers;
  questions: Questions;
  watchdog: Watchdog;
  values: StoredValues;
  sites: Sites;
  badges: Badges;
}
