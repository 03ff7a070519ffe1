import type { SystemFacts } from '../../shared/ipc';
import type { LiveLibrary } from '../bundles/live-library';
import type { StoredValues } from '../site/stored-values';
import type { Stages } from '../wallpaper/stages';
import type { Wallpapers } from '../wallpaper/wallpapers';
import type { Monitor } from './monitor';
import type { Offers } from './offers';
import type { PreferenceStore } from './preference-store';
import type { Questions } from './questions';
import type { ShellLink } from './shell-link';
import type { ShellWindows } from './shell-windows';
import type { Watchdog } from './watchdog';

/** The long-lived parts of the main process. index.ts makes them. */
export interface Services {
  library: LiveLibrary;
  preferences: PreferenceStore;
  monitor: Monitor;
  link: ShellLink;
  window: ShellWindows;
  values: StoredValues;
  offers: Offers;
  questions: Questions;
  watchdog: Watchdog;
  stages: Stages;
  wallpapers: Wallpapers;
  system: SystemFacts;
  home: string;
}
