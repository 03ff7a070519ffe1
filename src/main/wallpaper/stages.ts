import { isDeepStrictEqual } from 'node:util';
import type { BrowserWindowConstructorOptions, WebContents } from 'electron';
import { NOTHING_LOWERED, type Lowering } from '../../shared/budget';
import { assertScene, isOfType, type BundleOf } from '../../shared/bundle';
import { Emitter } from '../../shared/emitter';
import type { StageSettings } from '../../shared/frame-messages';
import type { Pace } from '../../shared/pause-rules';
import { sceneAfter, SHUFFLE, type Shelf } from '../../shared/playlists';
import type { SettingsNews } from '../../shared/scene-ipc';
import { rendererFor } from '../../shared/stage-address';
import type { Library } from '../library/library';
import type { PreferenceStore } from '../preferences/preference-store';
import type { Showing } from './stage';
import type { OpenStage, StageWindow } from './stage-window';

/** Finds scenes and opens windows for them, for the wallpaper, the screensaver and stills alike. */
export class Stages {
  /** The scenes, or a setting that a stage shows, have changed. */
  readonly changed = new Emitter();
  /** The budget has changed what it lowers. */
  readonly lowered = new Emitter<Lowering>();
  #lowering = NOTHING_LOWERED;
  readonly #open = new Set<StageWindow>();

  constructor(
    private readonly library: Library,
    private readonly preferences: PreferenceStore,
    private readonly openStage: OpenStage,
    private readonly mayHaveGpu: boolean,
  ) {
    library.changed.on(() => this.changed.emit());
    preferences.onChange(
      ['maxFps', 'renderScale', 'renderer', 'webglScenes', 'reduceMotion', 'sceneSound'],
      () => this.changed.emit(),
    );
  }

  get lowering(): Lowering {
    return this.#lowering;
  }

  /** Those that are there to be watched, and not to be photographed. */
  get live(): StageWindow[] {
    return [...this.#open].filter(({ isLive }) => isLive);
  }

  lower(lowering: Lowering): void {
    if (isDeepStrictEqual(lowering, this.#lowering)) return;
    this.#lowering = lowering;
    this.lowered.emit(lowering);
  }

  scenes(): BundleOf<'scene'>[] {
    return this.library.bundles
      .filter((bundle) => isOfType(bundle, 'scene'))
      .filter((s) => s.enabled);
  }

  find(slug: string | null | undefined): BundleOf<'scene'> | undefined {
    return this.scenes().find(({ manifest }) => manifest.slug === slug);
  }

  get(slug: string): BundleOf<'scene'> {
    return assertScene(this.library.get(slug));
  }

  shelf(): Shelf {
    const installed = this.scenes().map(({ manifest }) => manifest.slug);
    return { installed, favorites: this.preferences.current.favorites };
  }

  after(current: string | null, playlist = SHUFFLE): string | undefined {
    return sceneAfter(playlist, current, this.shelf());
  }

  showing(scene: BundleOf<'scene'>, pace: Partial<StageSettings> = {}): Showing {
    const { current } = this.preferences;
    const { reduceMotion, maxFps, renderScale, sceneSound } = current;
    return {
      scene,
      renderer: rendererFor(scene.manifest.slug, current, this.mayHaveGpu),
      settings: { paused: false, reduceMotion, maxFps, renderScale, sceneSound, ...pace },
    };
  }

  atPace(scene: BundleOf<'scene'>, { pausedBy, isUnseen, ...quality }: Pace): Showing {
    const showing = this.showing(scene, { paused: pausedBy !== null, ...quality });
    return { ...showing, isLive: true, isUnseen, isTooHeavy: pausedBy === 'budget' };
  }

  /** For a picture of it. A video that starts at rest finds a frame that shows something. */
  posing(scene: BundleOf<'scene'>): Showing {
    const kind = scene.manifest.imported?.kind;
    return this.showing(scene, { paused: kind !== undefined && kind !== 'web', sceneSound: false });
  }

  open(showing: Showing, options: BrowserWindowConstructorOptions): StageWindow {
    const backgroundColor = showing.scene.manifest.fallbackColor;
    const stage = this.openStage(showing, { backgroundColor, ...options });
    this.#open.add(stage);
    stage.changed.on(() => stage.isClosed && this.#open.delete(stage));
    return stage;
  }

  sceneIn(page: WebContents): BundleOf<'scene'> | undefined {
    return [...this.#open].find(({ window }) => window.webContents === page)?.scene;
  }

  tellOfSettings(news: SettingsNews): void {
    for (const stage of this.#open) {
      if (stage.scene.manifest.slug === news.slug) stage.send('settingsChanged', news);
    }
  }
}
