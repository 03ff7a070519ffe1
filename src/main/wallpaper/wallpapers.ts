import { Emitter, type Unsubscribe } from '../../shared/emitter';
import type { Rect } from '../../shared/geometry';
import { paceFor, type Pace } from '../../shared/pause-rules';
import { playlistOn } from '../../shared/playlist-edits';
import type { WallpaperChoice } from '../../shared/preferences';
import { NEXT_SLIDE } from '../../shared/slides';
import {
  noWallpaper,
  WALLPAPER_OFF,
  type DesktopSupport,
  type DisplayStatus,
  type WallpaperAction,
  type WallpaperStatus,
} from '../../shared/wallpaper';
import type { DesktopChanges } from '../os/changes';
import { isCovered } from '../os/covers';
import { assertDisplay, matchChoices, rechoose } from '../os/displays';
import { setSystemWallpaper } from '../os/stills';
import { supportOf } from '../os/support';
import type { OsWatcher } from '../os/watcher';
import type { PreferenceStore } from '../preferences/preference-store';
import { followPointer, type MayClick } from './pointer';
import { Presenter } from './presenter';
import { surfacesOf, type Surface } from './spanning';
import type { Showing, Stage } from './stage';
import type { Stages } from './stages';
import { takeEveryStep } from './steps';
import type { Stills } from './stills';
import { Turns } from './turns';

/** The scenes on the OS desktop. Whatever happens, the answer is to `reconcile` again. */
export class Wallpapers {
  readonly changed = new Emitter<WallpaperStatus>();
  /** The user has asked for a wallpaper to run, or to run again. */
  readonly retried = new Emitter();
  readonly #presenter: Presenter;
  #stopFollowing?: Unsubscribe;
  #stopPointer?: Unsubscribe;
  #isPausedByUser = false;
  #isQuitting = false;
  #lastStatus = '';
  readonly #turns = new Turns(() => this.#restore());

  constructor(
    private readonly stages: Stages,
    private readonly preferences: PreferenceStore,
    private readonly changes: DesktopChanges,
    private readonly stills: Stills,
    private readonly os: OsWatcher,
    private readonly mayClick: MayClick,
  ) {
    this.#presenter = new Presenter(stages, changes, stills, os);
    this.#presenter.lost.on(this.#restore);
    this.#presenter.changed.on((what) => (what === 'state' ? this.#publish() : this.#keepPace()));
  }

  get isOn(): boolean {
    return this.preferences.current.wallpapers.some(({ slug }) => this.stages.find(slug));
  }

  /** The windows whose scenes are moving. */
  get running(): Stage[] {
    return this.#running().map(([window]) => window);
  }

  /** Whether some display's scene would be moving, had it not failed or been removed. */
  get isMeantToMove(): boolean {
    return this.#chosen().some(({ surface }) => !this.#paceOn(surface).pausedBy);
  }

  /** How a scene would get onto this desktop, and what to say or ask first. */
  async support(): Promise<DesktopSupport> {
    return supportOf(await this.os.desktop(), this.preferences.current);
  }

  /** Shows the chosen scenes, now and after every change. */
  start(onFailure: (error: unknown) => void): void {
    const reconcile = (): void => void this.reconcile().catch(onFailure);
    this.stages.changed.on(reconcile);
    this.stages.lowered.on(() => this.#keepPace());
    this.preferences.onChange(['wallpapers', 'onBattery', 'spansDisplays', 'playlist'], reconcile);
    reconcile();
  }

  /**
   * On every display, or on one, counted from 1. The caller has asked about any change to the desktop.
   * Resolves once the scene runs or has failed.
   */
  async set(slug: string, number: number | null): Promise<void> {
    this.stages.get(slug);
    assertDisplay(number, this.os.displays().length);
    // Nothing is saved unless this desktop can show it.
    await this.#turns.take(() => this.#follow());
    if ((await this.support()).change) this.preferences.update({ mayChangeDesktop: true });
    this.#isPausedByUser = false;
    this.#presenter.retry();
    this.retried.emit();
    if (number !== null) this.preferences.update({ spansDisplays: false });
    await this.#choose((current, index) =>
      (number ?? index + 1) === index + 1 ? { ...current, slug } : current,
    );
  }

  retryFailed(): void {
    this.#presenter.retry();
    this.retried.emit();
    this.#restore();
  }

  /** Makes a picture of a scene the system's own wallpaper for good, in place of the live one. Gives its path. */
  async setStill(slug: string): Promise<string> {
    const file = await this.stills.take(this.stages.get(slug));
    await this.#turns
      .take(async () => {
        await this.#presenter.makeWay();
        await setSystemWallpaper(file, this.changes, 'still');
        this.preferences.update(WALLPAPER_OFF);
      })
      .finally(() => this.reconcile());
    return file;
  }

  async control(action: WallpaperAction): Promise<void> {
    if (action !== 'off' && !this.isOn) throw noWallpaper();
    if (action === 'next') return this.#next();
    this.#isPausedByUser = action === 'pause';
    if (action === 'resume') this.retried.emit();
    if (action !== 'off') return this.reconcile();
    this.preferences.update(WALLPAPER_OFF);
    await this.#turns.take(() => this.changes.undoAll().finally(() => this.#publish()));
  }

  /** Leaves the desktop as it was found. The choices stay, for the next start. */
  quit(keepsStill: boolean): Promise<void> {
    this.#isQuitting = true;
    return this.#turns.take(() =>
      this.#closeAll(() => (keepsStill ? this.changes.undo('live') : this.changes.undoAll())),
    );
  }

  status(): WallpaperStatus {
    const [connected, surfaces] = [this.os.displays(), this.#surfaces()];
    const choices = matchChoices(connected, this.preferences.current.wallpapers);
    const displays = connected.map((display, index): DisplayStatus => {
      const surface = surfaces.find(({ over }) => over.some(({ id }) => id === display.id)) ?? {
        display,
        over: [display],
      };
      const window = this.#presenter.windows?.on(surface.display);
      const { pausedBy } = this.#paceOn(surface, window?.scene);
      const choice = choices[this.preferences.current.spansDisplays ? 0 : index];
      const state = window?.state ?? 'off';
      const isPaused = state === 'running' && pausedBy !== null;
      return {
        display: index + 1,
        label: display.label,
        width: display.bounds.width,
        height: display.bounds.height,
        slug: window?.scene.manifest.slug ?? null,
        playlist: (choice && playlistOn(this.preferences.current, choice)?.name) ?? null,
        state: isPaused ? 'paused' : state === 'loading' ? 'starting' : state,
        pausedBy: isPaused ? pausedBy : null,
        message: window?.message ?? null,
        needsWebGl: window?.needsWebGl ?? null,
        blockedHost: window?.blockedHost ?? null,
        missing: window?.missing ?? null,
        ...this.#presenter.summaryFor(choice?.slug),
      };
    });
    const hasStill = this.changes.has('still');
    const scenes = hasStill ? this.stages.scenes() : [];
    const stillOf = scenes.find(({ revision }) => this.changes.has('still', revision));
    return {
      isPausedByUser: this.#isPausedByUser,
      displays,
      ...this.#presenter.technique,
      hasStill,
      stillOf: stillOf?.manifest.slug,
    };
  }

  /** Makes the windows match the displays and the choices. Safe to repeat, at any time. */
  reconcile(): Promise<void> {
    return this.#turns.take(async () => {
      if (this.#isQuitting) return;
      try {
        // At a start, this also repairs what a run that was killed left behind.
        await (this.isOn ? this.#putUp() : this.#closeAll(() => this.changes.repair()));
      } finally {
        this.#keepPace();
      }
    });
  }

  /** A slideshow that is in no playlist goes to its next picture, and anything else to another scene. */
  #next(): Promise<void> {
    const slideshows = new Set<string>();
    const after = (choice: WallpaperChoice): string | undefined => {
      const playlist = playlistOn(this.preferences.current, choice);
      if (playlist || this.stages.find(choice.slug)?.manifest.imported?.kind !== 'slideshow')
        return this.stages.after(choice.slug, playlist);
      slideshows.add(choice.slug);
      return undefined;
    };
    const chosen = this.#choose(
      (choice) => choice && { ...choice, slug: after(choice) ?? choice.slug },
    );
    for (const slug of slideshows) this.stages.tellOfSettings({ slug, pressed: [NEXT_SLIDE] });
    return chosen;
  }

  async #putUp(): Promise<void> {
    // Which surfaces there are depends on the technique.
    const shown = (): { surface: Surface; scene: Showing['scene'] }[] =>
      this.#chosen().flatMap(({ surface, slug }) => {
        const scene = this.stages.find(slug);
        return scene ? [{ surface, scene }] : [];
      });
    try {
      await this.#follow();
      await this.#presenter.present(this.preferences.current, shown()[0]?.scene, (windows) =>
        takeEveryStep([
          () => windows.keepOnly(shown().map(({ surface }) => surface.display)),
          ...shown().map(
            ({ surface, scene }) =>
              () =>
                windows.show(surface.display, this.#showingOn(surface, scene)),
          ),
        ]),
      );
    } catch (error) {
      this.#presenter.noteFailure(error);
      throw error;
    }
  }

  #chosen(): { surface: Surface; slug: string }[] {
    const { wallpapers, spansDisplays } = this.preferences.current;
    const choices = matchChoices(this.os.displays(), wallpapers);
    return this.#surfaces().flatMap((surface, index) => {
      const choice = spansDisplays ? choices.find(Boolean) : choices[index];
      return choice ? [{ surface, slug: choice.slug }] : [];
    });
  }

  #closeAll(putBack: () => Promise<void>): Promise<void> {
    return takeEveryStep([() => this.#presenter.close(), () => this.#unfollow(), putBack]);
  }

  readonly #restore = (): void =>
    void this.reconcile().catch((error: unknown) => this.#presenter.noteFailure(error));

  async #choose(choose: Parameters<typeof rechoose>[2]): Promise<void> {
    const wallpapers = rechoose(this.os.displays(), this.preferences.current.wallpapers, choose);
    this.preferences.update({ wallpapers });
    await this.reconcile();
    await Promise.all((this.#presenter.windows?.all ?? []).map((window) => window.untilSettled()));
  }

  async #follow(): Promise<void> {
    if (this.#stopFollowing) return;
    const stop = await this.os.follow((change) =>
      change === 'covers' ? this.#keepPace() : this.#restore(),
    );
    // Had this turn been given up on meanwhile, a later one may be following already.
    this.#unfollow();
    this.#stopFollowing = stop;
  }

  #unfollow(): void {
    this.#stopPointer?.();
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  /** The part of `reconcile` that moves no window, and so cannot set off another report. */
  #keepPace(): void {
    for (const surface of this.#surfaces()) {
      const window = this.#presenter.windows?.on(surface.display);
      window?.show(this.#showingOn(surface, window.scene));
    }
    this.#publish();
  }

  #surfaces(): Surface[] {
    const { spansDisplays } = this.preferences.current;
    // Where a window cannot span, each display shows the whole scene instead.
    const canSpan = this.#presenter.windows?.wallpaper.canSpan ?? true;
    return surfacesOf(this.os.displays(), spansDisplays && canSpan);
  }

  #showingOn(surface: Surface, scene: Showing['scene']): Showing {
    return this.stages.atPace(scene, this.#paceOn(surface, scene));
  }

  #running(): [Stage, Rect][] {
    return this.#surfaces().flatMap((surface) => {
      const { display } = surface;
      const window = this.#presenter.windows?.on(display);
      const isMoving = window?.state === 'running' && !this.#paceOn(surface, window.scene).pausedBy;
      return isMoving ? [[window, display.bounds]] : [];
    });
  }

  #paceOn({ display, over }: Surface, scene?: Showing['scene']): Pace {
    const isUnderWindows = over.every(({ workArea }) =>
      isCovered(workArea, this.os.covers.windows),
    );
    const now = {
      ...this.os.power,
      slug: scene?.manifest.slug,
      isPausedByUser: this.#isPausedByUser,
      isCovered: this.#presenter.windows?.isHidden(display, isUnderWindows) ?? false,
    };
    return paceFor(now, this.preferences.current, this.stages.lowering);
  }

  #publish(): void {
    const status = this.status();
    if (JSON.stringify(status) === this.#lastStatus) return;
    this.#lastStatus = JSON.stringify(status);
    this.#stopPointer?.();
    this.#stopPointer = followPointer(this.os, this.#running(), this.mayClick);
    this.changed.emit(status);
  }
}
