import { BackOff } from '../../shared/back-off';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import { CodedError } from '../../shared/errors';
import type { Rect } from '../../shared/geometry';
import { playlistOn } from '../../shared/playlist-edits';
import type { WallpaperChoice } from '../../shared/preferences';
import { NEXT_SLIDE } from '../../shared/slides';
import { reportUnexpected } from '../../shared/unexpected';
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
import { followCursor } from './parallax';
import { paceFor, type Pace } from './pause-rules';
import { PlacedWindows } from './placed-windows';
import { surfacesOf, type Surface } from './spanning';
import type { Showing, Stage } from './stage';
import type { Stages } from './stages';
import { takeEveryStep } from './steps';
import { Turns } from './turns';

/** The scenes on the OS desktop. Whatever happens, the answer is to `reconcile` again. */
export class Wallpapers {
  readonly changed = new Emitter<WallpaperStatus>();
  #placed?: PlacedWindows;
  #stopFollowing?: Unsubscribe;
  #stopParallax?: Unsubscribe;
  #isPausedByUser = false;
  #isQuitting = false;
  #lastStatus = '';
  readonly #turns = new Turns(() => this.#restore());
  /** A scene can close its own window, as often as it is opened. */
  readonly #reopening = new BackOff();

  constructor(
    private readonly stages: Stages,
    private readonly preferences: PreferenceStore,
    private readonly changes: DesktopChanges,
    private readonly os: OsWatcher,
  ) {}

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
    return supportOf(await this.os.desktop(), this.preferences.current.mayChangeDesktop);
  }

  /** Shows the chosen scenes, now and after every change. */
  start(onFailure: (error: unknown) => void): void {
    const reconcile = (): void => void this.reconcile().catch(onFailure);
    this.stages.changed.on(reconcile);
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
    this.retryFailed();
    if (number !== null) this.preferences.update({ spansDisplays: false });
    await this.#choose((current, index) =>
      (number ?? index + 1) === index + 1 ? { ...current, slug } : current,
    );
  }

  retryFailed(): void {
    for (const window of this.#placed?.all ?? []) if (window.state === 'failed') window.retry();
  }

  /** Makes a picture the system's own wallpaper, in place of the live one. */
  async setStill(file: string): Promise<void> {
    await this.#turns
      .take(async () => {
        await this.#makeWay();
        await setSystemWallpaper(file, this.changes, 'still');
        this.preferences.update(WALLPAPER_OFF);
      })
      .finally(() => this.reconcile());
  }

  /** Whether a still with this file name is the system's wallpaper, or is to be put back as that. */
  needsStill(name: string): boolean {
    return this.changes.mentions(name);
  }

  async control(action: WallpaperAction): Promise<void> {
    if (action !== 'off' && !this.isOn) throw noWallpaper();
    if (action === 'next') return this.#next();
    this.#isPausedByUser = action === 'pause';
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
      const window = this.#placed?.on(surface.display);
      const { pausedBy } = this.#paceOn(surface);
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
      };
    });
    return {
      isPausedByUser: this.#isPausedByUser,
      displays,
      technique: this.#placed?.wallpaper.technique ?? null,
      warning: this.#placed?.wallpaper.warning ?? null,
      hasStill: this.changes.has('still'),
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
    const placed = await this.#placedAsNeeded();
    const shown = this.#chosen().flatMap(({ surface, slug }) => {
      const scene = this.stages.find(slug);
      return scene ? [{ surface, scene }] : [];
    });
    await takeEveryStep([
      () => placed.keepOnly(shown.map(({ surface }) => surface.display)),
      ...shown.map(
        ({ surface, scene }) =>
          () =>
            placed.show(surface.display, this.#showingOn(surface, scene)),
      ),
    ]);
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
    return takeEveryStep([() => this.#takeDown(), () => this.#unfollow(), putBack]);
  }

  /** Clears the desktop for another technique, or for a still. */
  async #makeWay(): Promise<void> {
    await this.#takeDown().catch(reportUnexpected);
    // A shell that is restarting cannot answer. What was changed stays on record until it can.
    await this.changes.undo('live').catch(() => undefined);
  }

  /** The technique changes with the desktop, as when its icons start after us at login. */
  async #placedAsNeeded(): Promise<PlacedWindows> {
    await this.#follow();
    const desktop = await this.os.desktop();
    const { wallpaper } = desktop;
    const { change } = supportOf(desktop, this.preferences.current.mayChangeDesktop);
    if (change)
      throw new CodedError(
        'unsupported_desktop',
        `${change} To agree, choose your wallpaper again.`,
      );
    if (this.#placed?.wallpaper.technique === wallpaper.technique) {
      this.#placed.wallpaper = wallpaper;
      return this.#placed;
    }
    await this.#makeWay();
    const placement = await wallpaper.open({
      electron: this.os.electron,
      changes: this.changes,
      onLost: this.#restore,
      onHiddenChanged: () => this.#keepPace(),
      onFailed: reportUnexpected,
    });
    // Had this turn been given up on meanwhile, a later one may have put windows up.
    await this.#takeDown();
    const placed = new PlacedWindows(wallpaper, placement, this.stages);
    placed.changed.on(() => this.#publish());
    placed.lost.on(() => setTimeout(this.#restore, this.#reopening.nextWaitMs()));
    return (this.#placed = placed);
  }

  async #takeDown(): Promise<void> {
    const placed = this.#placed;
    this.#placed = undefined;
    await placed?.close();
  }

  readonly #restore = (): void => void this.reconcile().catch(reportUnexpected);

  async #choose(choose: Parameters<typeof rechoose>[2]): Promise<void> {
    const wallpapers = rechoose(this.os.displays(), this.preferences.current.wallpapers, choose);
    this.preferences.update({ wallpapers });
    await this.reconcile();
    await Promise.all((this.#placed?.all ?? []).map((window) => window.untilSettled()));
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
    this.#stopParallax?.();
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  /** The part of `reconcile` that moves no window, and so cannot set off another report. */
  #keepPace(): void {
    for (const surface of this.#surfaces()) {
      const window = this.#placed?.on(surface.display);
      window?.show(this.#showingOn(surface, window.scene));
    }
    this.#publish();
  }

  #surfaces(): Surface[] {
    const { spansDisplays } = this.preferences.current;
    // Where a window cannot span, each display shows the whole scene instead.
    const canSpan = this.#placed?.wallpaper.canSpan ?? true;
    return surfacesOf(this.os.displays(), spansDisplays && canSpan);
  }

  #showingOn(surface: Surface, scene: Showing['scene']): Showing {
    const { pausedBy, maxFps, isUnseen } = this.#paceOn(surface);
    return { ...this.stages.showing(scene, { paused: pausedBy !== null, maxFps }), isUnseen };
  }

  #running(): [Stage, Rect][] {
    return this.#surfaces().flatMap((surface) => {
      const { display } = surface;
      const window = this.#placed?.on(display);
      const isMoving = window?.state === 'running' && !this.#paceOn(surface).pausedBy;
      return isMoving ? [[window, display.bounds]] : [];
    });
  }

  #paceOn({ display, over }: Surface): Pace {
    const isUnderWindows = over.every(({ workArea }) =>
      isCovered(workArea, this.os.covers.windows),
    );
    const now = {
      ...this.os.power,
      isPausedByUser: this.#isPausedByUser,
      isCovered: this.#placed?.isHidden(display, isUnderWindows) ?? false,
    };
    return paceFor(now, this.preferences.current);
  }

  #publish(): void {
    const status = this.status();
    if (JSON.stringify(status) === this.#lastStatus) return;
    this.#lastStatus = JSON.stringify(status);
    this.#stopParallax?.();
    this.#stopParallax = followCursor(this.os, this.#running());
    this.changed.emit(status);
  }
}
