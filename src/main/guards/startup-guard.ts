import { appWindowId } from '../../shared/bundle';
import type { Preferences } from '../../shared/preferences';
import { STAGE_HOST } from '../../shared/urls';
import type { Library } from '../library/library';
import type { PreferenceStore } from '../preferences/preference-store';
import { warnUser } from '../system/user-warning';
import type { ShellWindows } from '../shell/shell-windows';
import type { Monitor } from './monitor';
import type { Watchdog } from './watchdog';

/** A hang or a crash this soon after the desktop opens counts as breaking start-up. */
const START_UP_MS = 15_000;

const NOTHING_RUNNING: Partial<Preferences> = {
  scene: null,
  iconSet: null,
  cursorSet: null,
  widgets: [],
  windows: [],
  wallpapers: [],
  screensaver: { enabled: false, minutes: 5, scene: 'current' },
};

/** It works on a desktop that is already running too, as one with a wallpaper always is. */
export function enterSafeMode(preferences: PreferenceStore, windows: ShellWindows): void {
  preferences.overrideForThisRun(NOTHING_RUNNING);
  for (const window of windows.all) if (window !== windows.current) void windows.close(window);
  warnUser('Safe mode: no bundle was started. Your desktop comes back next time.');
}

/** Leaves off whatever broke the last start, and watches this one. */
export class StartupGuard {
  constructor(
    private readonly preferences: PreferenceStore,
    private readonly library: Library,
  ) {}

  skipWhatBrokeLastStart(): void {
    const { brokeStartup, scene, widgets, windows } = this.preferences.current;
    if (brokeStartup.length === 0) return;
    this.preferences.update({
      brokeStartup: [],
      scene: brokeStartup.includes(scene ?? '') ? null : scene,
      widgets: widgets.filter(({ slug }) => !brokeStartup.includes(slug)),
      windows: windows.filter(({ id }) => !brokeStartup.map(appWindowId).includes(id)),
    });
    const names = brokeStartup.map((slug) => this.library.find(slug)?.manifest.name ?? slug);
    warnUser(
      `${names.join(', ')} froze or crashed as Oddshell last started, and has been left off. The Shop can start it again.`,
    );
  }

  /** Call as the desktop first opens. A bundle that recovers, or is reloaded and runs, is forgiven. */
  watch(monitor: Monitor, watchdog: Watchdog): void {
    const stopBlaming = monitor.problems.on(({ slug, code }) => {
      if (code === 'hang' || code === 'crash') this.#blame(slug, true);
    });
    setTimeout(stopBlaming, START_UP_MS);
    monitor.milestones.on(({ slug, milestone }) => {
      if (milestone === 'running') this.#blame(slug, false);
    });
    watchdog.changed.on(({ host, health }) => {
      const slug =
        host === STAGE_HOST
          ? this.preferences.current.scene
          : this.library.atHost(host)?.manifest.slug;
      if (slug && health === 'responsive') this.#blame(slug, false);
    });
  }

  #blame(slug: string, isBlamed: boolean): void {
    const blamed = this.preferences.current.brokeStartup;
    if (blamed.includes(slug) === isBlamed) return;
    this.preferences.update({
      brokeStartup: isBlamed ? [...blamed, slug] : blamed.filter((other) => other !== slug),
    });
  }
}
