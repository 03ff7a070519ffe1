import type { BrowserWindowConstructorOptions, WebContents } from 'electron';
import { assertScene, isOfType, type BundleOf } from '../../shared/bundle';
import { Emitter } from '../../shared/emitter';
import type { StageSettings } from '../../shared/frame-messages';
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
