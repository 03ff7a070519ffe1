import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { isOfType, type Bundle, type BundleOf } from '../../shared/bundle';
import type { Bridge, Snapshot, SystemFacts } from '../../shared/ipc';
import type { BundleType } from '../../shared/manifest';
import type { Preferences } from '../../shared/preferences';
import type { WallpaperStatus } from '../../shared/wallpaper';

type PreferenceSignals = { [Key in keyof Preferences]: Signal<Preferences[Key]> };

/** The shell's copy of what the main process keeps: the library and the preferences. */
export class Model {
  readonly system: SystemFacts;
  readonly wallpaper: Signal<WallpaperStatus>;
  readonly bundles: Signal<Bundle[]>;
  readonly preferences: { [Key in keyof Preferences]: ReadonlySignal<Preferences[Key]> };
  readonly #bySlug = computed(
    () => new Map(this.bundles.value.map((bundle) => [bundle.manifest.slug, bundle])),
  );

  constructor(
    private readonly bridge: Bridge,
    { bundles, preferences, system, wallpaper }: Snapshot,
  ) {
    this.system = system;
    this.wallpaper = signal(wallpaper);
    this.bundles = signal(bundles);
    const signals = Object.entries(preferences).map(([key, value]) => [key, signal(value)]);
    this.preferences = Object.fromEntries(signals) as PreferenceSignals;
    bridge.on('bundles', (latest) => (this.bundles.value = latest));
    bridge.on('wallpaper', (latest) => (this.wallpaper.value = latest));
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

  ofType<Type extends BundleType>(type: Type): BundleOf<Type>[] {
    return this.bundles.value.filter((bundle) => isOfType(bundle, type));
  }

  save(change: Partial<Preferences>): void {
    this.#apply(change);
    void this.bridge.savePreferences(change);
  }

  /** Adds a slug to one of the lists of slugs, or takes it out. */
  mark(list: 'favorites' | 'webglScenes', slug: string, isIn: boolean): void {
    const others = this.preferences[list].value.filter((other) => other !== slug);
    this.save({ [list]: isIn ? [...others, slug] : others });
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
