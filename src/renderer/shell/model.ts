import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { LoggedProblem } from '../../shared/activity';
import type { Lowering } from '../../shared/budget';
import { isOfType, type Bundle, type BundleOf } from '../../shared/bundle';
import { STOPPED, type ContainerStatus } from '../../shared/container';
import type { ContainerStatuses } from '../../shared/container-ipc';
import { extensionsOf } from '../../shared/extensions';
import type { Bridge, Snapshot, SystemFacts } from '../../shared/ipc';
import type { BundleType } from '../../shared/manifest';
import { paceFor, type Pace, type PowerState } from '../../shared/pause-rules';
import { placementOf, withPlacement, type Placement } from '../../shared/placement';
import type { Playing } from '../../shared/playlist-edits';
import type { Shelf } from '../../shared/playlists';
import type { Preferences } from '../../shared/preferences';
import type { DisplayStatus, WallpaperStatus } from '../../shared/wallpaper';

type PreferenceSignals = { [Key in keyof Preferences]: Signal<Preferences[Key]> };

export const APPLIED_AS = {
  scene: 'scene',
  'icon-set': 'iconSet',
  'cursor-set': 'cursorSet',
} as const;

/** The shell's copy of what the main process keeps: the library and the preferences. */
export class Model {
  readonly system: SystemFacts;
  readonly poppedOut: Signal<string[]>;
  readonly isWindowOpen: Signal<boolean>;
  readonly errors: Signal<LoggedProblem[]>;
  /** A scene or set that is being tried, and stands in for the chosen one until it is kept. */
  readonly previewed = signal<string | null>(null);
  readonly extensions = computed(() => extensionsOf(this.bundles.value));
  readonly wallpaper: Signal<WallpaperStatus>;
  readonly lowering: Signal<Lowering>;
  readonly bundles: Signal<Bundle[]>;
  readonly preferences: { [Key in keyof Preferences]: ReadonlySignal<Preferences[Key]> };
  readonly #power: Signal<PowerState>;
  readonly #containers: Signal<ContainerStatuses>;
  readonly #bySlug = computed(
    () => new Map(this.bundles.value.map((bundle) => [bundle.manifest.slug, bundle])),
  );

  constructor(
    private readonly bridge: Bridge,
    {
      bundles,
      preferences,
      system,
      wallpaper,
      power,
      lowering,
      poppedOut,
      isWindowOpen,
      errors,
      containers,
    }: Snapshot,
  ) {
    this.system = system;
    this.#containers = signal(containers);
    this.poppedOut = signal(poppedOut);
    this.isWindowOpen = signal(isWindowOpen);
    this.errors = signal(errors);
    this.wallpaper = signal(wallpaper);
    this.lowering = signal(lowering);
    this.#power = signal(power);
    this.bundles = signal(bundles);
    const signals = Object.entries(preferences).map(([key, value]) => [key, signal(value)]);
    this.preferences = Object.fromEntries(signals) as PreferenceSignals;
    bridge.on('bundles', (latest) => (this.bundles.value = latest));
    bridge.on('poppedOut', (latest) => (this.poppedOut.value = latest));
    bridge.on('windowOpen', (latest) => (this.isWindowOpen.value = latest));
    bridge.on('containers', (latest) => (this.#containers.value = latest));
    bridge.on('errors', (latest) => (this.errors.value = latest));
    bridge.on('wallpaper', (latest) => (this.wallpaper.value = latest));
    bridge.on('lowering', (latest) => (this.lowering.value = latest));
    bridge.on('power', (latest) => (this.#power.value = latest));
    bridge.on('preferences', (change) => this.#apply(change));
  }

  find(slug: string | null): Bundle | undefined {
    return slug === null ? undefined : this.#bySlug.value.get(slug);
  }

  /** The bundle, if it is installed, enabled and of this type. */
  usable<Type extends BundleType>(slug: string | null, type: Type): BundleOf<Type> | undefined {
    const bundle = this.find(slug);
    return bundle?.enabled && isOfType(bundle, type) ? bundle : undefined;
  }

  /** The scene, icon set or cursor set that is on show. */
  applied<Type extends keyof typeof APPLIED_AS>(type: Type): BundleOf<Type> | undefined {
    const chosen = this.preferences[APPLIED_AS[type]].value;
    return this.usable(this.previewed.value, type) ?? this.usable(chosen, type);
  }

  /** For the scene or a widget in this page. */
  pace(isCovered: boolean, slug?: string): Pace {
    const { maxFps, renderScale, onBattery } = this.preferences;
    const now = { ...this.#power.value, isCovered, slug };
    const chosen = {
      maxFps: maxFps.value,
      renderScale: renderScale.value,
      onBattery: onBattery.value,
    };
    return paceFor(now, chosen, this.lowering.value);
  }

  /** The displays that show a live wallpaper. */
  liveDisplays(): DisplayStatus[] {
    return this.wallpaper.value.displays.filter(({ slug }) => slug !== null);
  }

  /** What a playlist chooses from. */
  shelf(): Shelf {
    const scenes = this.ofType('scene').filter(({ enabled }) => enabled);
    return {
      installed: scenes.map(({ manifest }) => manifest.slug),
      favorites: this.preferences.favorites.value,
    };
  }

  playing(): Playing {
    const { playlists, playlist, wallpapers } = this.preferences;
    return { playlists: playlists.value, playlist: playlist.value, wallpapers: wallpapers.value };
  }

  containerStatus(slug: string): ContainerStatus {
    return this.#containers.value.get(slug) ?? STOPPED;
  }

  placementOf(app: BundleOf<'app'>): Placement {
    return placementOf(app, this.preferences.placements.value);
  }

  place(app: BundleOf<'app'>, change: Partial<Placement>): void {
    this.save({ placements: withPlacement(this.preferences.placements.value, app, change) });
  }

  /** The enabled apps whose icons show in one place. */
  appsOn(surface: keyof Placement): BundleOf<'app'>[] {
    return this.ofType('app').filter((app) => app.enabled && this.placementOf(app)[surface]);
  }

  ofType<Type extends BundleType>(type: Type): BundleOf<Type>[] {
    return this.bundles.value.filter((bundle) => isOfType(bundle, type));
  }

  save(change: Partial<Preferences>): void {
    this.#apply(change);
    void this.bridge.savePreferences(change);
  }

  /** Puts a slug first in one of the lists of slugs, or takes it out. */
  mark(list: 'favorites' | 'webglScenes' | 'recents', slug: string, isIn: boolean): void {
    const others = this.preferences[list].value.filter((other) => other !== slug);
    this.save({ [list]: isIn ? [slug, ...others] : others });
  }

  noteUse(slug: string): void {
    if (this.preferences.recents.value[0] !== slug) this.mark('recents', slug, true);
  }

  #apply(change: Partial<Preferences>): void {
    const signals: Record<string, Signal<unknown>> = this.preferences;
    batch(() => {
      for (const [key, value] of Object.entries(change)) {
        if (signals[key]) signals[key].value = value;
      }
    });
  }
}
