import { screen, type Display } from 'electron';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import type { Rect } from '../../shared/geometry';
import { playlistOn } from '../../shared/playlist-edits';
import type { WallpaperChoice } from '../../shared/preferences';
import { reportUnexpected } from '../../shared/unexpected';
import {
  noWallpaper,
  WALLPAPER_OFF,
  type DisplayStatus,
  type Outlook,
  type WallpaperAction,
  type WallpaperStatus,
} from '../../shared/wallpaper';
import type { DesktopChanges } from '../desktops/changes';
import { currentOutlook } from '../desktops/outlook';
import { setSystemWallpaper } from '../desktops/stills';
import type { PreferenceStore } from '../preferences/preference-store';
import { assertDisplay, DISPLAY_EVENTS, matchChoices, rechoose } from './displays';
import { followCursor } from './parallax';
import { isCovered, paceFor, type Pace, type PowerState } from './pause-rules';
import { PlacedWindows } from './placed-windows';
import { openPlatform, type Platform } from './platform';
import { watchPower } from './power';
import { surfacesOf, type Surface } from './spanning';
import type { Showing, StageWindow } from './stage-window';
import type { Stages } from './stages';

/** The primary display first, and then from left to right. */
export function connectedDisplays(): Display[] {
  const primary = screen.getPrimaryDisplay().id;
  const rank = ({ id }: Display): number => (id === primary ? 0 : 1);
  return screen.getAllDisplays().sort((a, b) => rank(a) - rank(b) || a.bounds.x - b.bounds.x);
}

/** The scenes on the OS desktop. Whatever happens, the answer is to `reconcile` again. */
export class Wallpapers {
  readonly changed = new Emitter<WallpaperStatus>();
  #placed?: PlacedWindows;
  #session?: { platform: Platform; stop: Unsubscribe };
  #stopParallax?: Unsubscribe;
  #power: PowerState = { isAsleep: false, isLocked: false, isOnBattery: false };
  #covers: Rect[] = [];
  #isPausedByUser = false;
  #isQuitting = false;
  #lastStatus = '';
  #work = Promise.resolve();

  constructor(
    private readonly stages: Stages,
    private readonly preferences: PreferenceStore,
    private readonly changes: DesktopChanges,
  ) {}

  get isOn(): boolean {
    return this.preferences.current.wallpapers.some(({ slug }) => this.stages.find(slug));
  }

  /** The windows whose scenes are moving. */
  get running(): StageWindow[] {
    return this.#running().map(([window]) => window);
  }

  /** How a scene would get onto this desktop, and what to say or ask first. */
  outlook(): Promise<Outlook> {
    return currentOutlook(this.preferences.current.mayChangeDesktop);
  }

  /** Shows the chosen scenes, now and after every change. */
  start(onFailure: (error: unknown) => void): void {
    const reconcile = (): void => void this.reconcile().catch(onFailure);
    this.stages.changed.on(reconcile);
    this.preferences.changed.on(
      ({ change }) =>
        (change.wallpapers ??
          change.onBattery ??
          ('spansDisplays' in change || 'playlist' in change)) &&
        reconcile(),
    );
    reconcile();
  }

  /**
   * On every display, or on one, counted from 1. The caller has asked about the outlook's change.
   * Resolves once the scene runs or has failed.
   */
  async set(slug: string, number: number | null): Promise<void> {
    this.stages.get(slug);
    assertDisplay(number, connectedDisplays().length);
    // Nothing is saved unless this desktop can show it.
    await this.#inTurn(() => this.#openSession());
    if ((await this.outlook()).change) this.preferences.update({ mayChangeDesktop: true });
    this.#isPausedByUser = false;
    for (const window of this.#placed?.all ?? []) if (window.state === 'failed') window.retry();
    if (number !== null) this.preferences.update({ spansDisplays: false });
    await this.#choose((current, index) =>
      (number ?? index + 1) === index + 1 ? { ...current, slug } : current,
    );
  }

  /** Makes a picture the system's own wallpaper, in place of the live one. */
  async setStill(file: string): Promise<void> {
    await this.#inTurn(async () => {
      await this.#takeDown();
      await this.changes.undo('live');
      await setSystemWallpaper(file, this.changes);
      this.preferences.update(WALLPAPER_OFF);
    }).finally(() => this.reconcile());
  }

  async control(action: WallpaperAction): Promise<void> {
    if (action !== 'off' && !this.isOn) throw noWallpaper();
    if (action === 'next') {
      const after = (choice: WallpaperChoice): string | undefined =>
        this.stages.after(choice.slug, playlistOn(this.preferences.current, choice));
      return this.#choose((choice) => choice && { ...choice, slug: after(choice) ?? choice.slug });
    }
    this.#isPausedByUser = action === 'pause';
    if (action !== 'off') return this.reconcile();
    this.preferences.update(WALLPAPER_OFF);
    await this.#inTurn(async () => {
      await this.changes.undo('live');
      await this.changes.undo('still');
      this.#publish();
    });
  }

  /** Leaves the desktop as it was found. The choices stay, for the next start. */
  quit(keepsStill: boolean): Promise<void> {
    this.#isQuitting = true;
    return this.#inTurn(async () => {
      await this.#takeDown();
      this.#closeSession();
      await this.changes.undo('live');
      if (!keepsStill) await this.changes.undo('still');
    });
  }

  status(): WallpaperStatus {
    const [connected, surfaces] = [connectedDisplays(), this.#surfaces()];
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
      };
    });
    return {
      isPausedByUser: this.#isPausedByUser,
      displays,
      technique: this.#placed?.outlook.technique ?? null,
      warning: this.#placed?.outlook.warning ?? null,
      hasStill: this.changes.has('still'),
    };
  }

  /** Makes the windows match the displays and the choices. Safe to repeat, at any time. */
  reconcile(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#isQuitting) return;
      try {
        await (this.isOn ? this.#putUp() : this.#turnOff());
      } finally {
        this.#keepPace();
      }
    });
  }

  async #putUp(): Promise<void> {
    const placed = await this.#placedAsNeeded();
    const { wallpapers, spansDisplays } = this.preferences.current;
    const choices = matchChoices(connectedDisplays(), wallpapers);
    const shown = this.#surfaces().flatMap((surface, index) => {
      const scene = this.stages.find(
        (spansDisplays ? choices.find(Boolean) : choices[index])?.slug,
      );
      return scene ? [{ surface, scene }] : [];
    });
    await placed.keepOnly(shown.map(({ surface }) => surface.display));
    for (const { surface, scene } of shown)
      await placed.show(surface.display, this.#showingOn(surface, scene));
  }

  /** At a start, this also repairs what a run that was killed left behind. */
  async #turnOff(): Promise<void> {
    await this.#takeDown();
    this.#closeSession();
    await this.changes.undo('live');
  }

  /** The technique changes with the desktop, as when its icons start after us at login. */
  async #placedAsNeeded(): Promise<PlacedWindows> {
    const platform = await this.#openSession();
    const outlook = await this.outlook();
    if (this.#placed?.outlook.technique === outlook.technique) {
      this.#placed.outlook = outlook;
      return this.#placed;
    }
    await this.#takeDown();
    // A shell that is restarting cannot answer. What was changed stays on record until it can.
    await this.changes.undo('live').catch(() => undefined);
    const placement = await platform.placement(outlook.technique, this.changes);
    this.#placed = new PlacedWindows(outlook, placement, this.stages);
    this.#placed.changed.on(() => this.#publish());
    this.#placed.lost.on(this.#restore);
    return this.#placed;
  }

  async #takeDown(): Promise<void> {
    const placed = this.#placed;
    this.#placed = undefined;
    await placed?.close();
  }

  readonly #restore = (): void => void this.reconcile().catch(reportUnexpected);

  async #choose(choose: Parameters<typeof rechoose>[2]): Promise<void> {
    const wallpapers = rechoose(connectedDisplays(), this.preferences.current.wallpapers, choose);
    this.preferences.update({ wallpapers });
    await this.reconcile();
    await Promise.all((this.#placed?.all ?? []).map((window) => window.untilSettled()));
  }

  async #openSession(): Promise<Platform> {
    if (this.#session) return this.#session.platform;
    const restore = this.#restore;
    const platform = await openPlatform({
      onLost: restore,
      onHiddenChanged: () => this.#keepPace(),
      onCovers: (covers) => {
        this.#covers = covers;
        this.#keepPace();
      },
    });
    const stopPower = watchPower((change) => {
      this.#power = { ...this.#power, ...change };
      if (this.#session) restore();
    });
    const displays: NodeJS.EventEmitter = screen;
    for (const event of DISPLAY_EVENTS) displays.on(event, restore);
    const stop = (): void => {
      for (const event of DISPLAY_EVENTS) displays.off(event, restore);
      stopPower();
      platform.close();
    };
    this.#session = { platform, stop };
    return platform;
  }

  #closeSession(): void {
    this.#stopParallax?.();
    this.#session?.stop();
    this.#session = undefined;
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
    return surfacesOf(connectedDisplays(), spansDisplays, this.#placed?.outlook.technique);
  }

  #showingOn(surface: Surface, scene: Showing['scene']): Showing {
    const { pausedBy, maxFps } = this.#paceOn(surface);
    const isUnseen = pausedBy === 'covered' || pausedBy === 'locked' || pausedBy === 'asleep';
    return { ...this.stages.showing(scene, { paused: pausedBy !== null, maxFps }), isUnseen };
  }

  #running(): [StageWindow, Rect][] {
    return this.#surfaces().flatMap((surface) => {
      const { display } = surface;
      const window = this.#placed?.on(display);
      const isMoving = window?.state === 'running' && !this.#paceOn(surface).pausedBy;
      return isMoving ? [[window, display.bounds]] : [];
    });
  }

  #paceOn({ display, over }: Surface): Pace {
    const isUnderWindows = over.every(({ workArea }) => isCovered(workArea, this.#covers));
    const now = {
      ...this.#power,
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
    this.#stopParallax = this.#session && followCursor(this.#session.platform, this.#running());
    this.changed.emit(status);
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#work.then(work);
    this.#work = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }
}
