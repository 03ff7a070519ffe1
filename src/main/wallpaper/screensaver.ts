import type { BundleOf } from '../../shared/bundle';
import { TIMED_OUT, within } from '../../shared/deadline';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import type { Rect } from '../../shared/geometry';
import { paceFor, type PowerState } from '../../shared/pause-rules';
import { reportUnexpected } from '../../shared/unexpected';
import type { OsWatcher } from '../os/watcher';
import type { PreferenceStore } from '../preferences/preference-store';
import { warnUser } from '../system/user-warning';
import type { Showing, Stage } from './stage';
import type { Stages } from './stages';

const ANSWER_LIMIT_MS = 30_000;

/** What the screensaver needs of the computer. */
export interface ScreensaverSystem extends Pick<
  OsWatcher,
  'idleMs' | 'isBeingWatched' | 'isLocked' | 'followPower'
> {
  power(): PowerState;
  displays(): Rect[];
  /** Shows a stage above all else on one display. A key, a click or its closing calls `onWake`. */
  cover(bounds: Rect, showing: Showing, onWake: () => void): Stage;
}

/** A scene and a clock over every display, once the whole computer has been idle. It locks nothing. */
export class Screensaver {
  /** It has turned itself off, as this desktop does not tell when it is idle. */
  readonly gaveUp = new Emitter();
  #hasAnswered = false;
  readonly #shown: Stage[] = [];
  #timer?: NodeJS.Timeout;
  #stopFollowing?: Unsubscribe;

  constructor(
    private readonly stages: Stages,
    private readonly preferences: PreferenceStore,
    private readonly system: ScreensaverSystem,
  ) {
    preferences.onChange(['screensaver'], () => this.#schedule());
    stages.changed.on(this.#keepPace);
    stages.lowered.on(this.#keepPace);
    this.#schedule();
  }

  #schedule(inMs = 0): void {
    clearTimeout(this.#timer);
    if (!this.preferences.current.screensaver.enabled) return this.#wake();
    this.#timer = setTimeout(() => void this.#check().catch(reportUnexpected), inMs);
  }

  /** Starts if it is due, and sleeps until the earliest moment that it could next be. */
  async #check(): Promise<void> {
    const idleMs = await answerTo(this.system.idleMs());
    // A desktop that has answered before is only busy.
    if (idleMs === undefined && !this.#hasAnswered) {
      this.#giveUp();
      return;
    }
    this.#hasAnswered = true;
    const leftMs = this.#waitMs() - (idleMs ?? 0);
    this.#schedule(leftMs > 0 ? leftMs : this.#waitMs());
    if (leftMs > 0 || (await answerTo(this.system.isBeingWatched())) !== false) return;
    // That answer takes a moment, in which anything may have changed.
    const isStillDue = ((await answerTo(this.system.idleMs())) ?? 0) >= this.#waitMs();
    const { enabled } = this.preferences.current.screensaver;
    if (enabled && isStillDue && !this.system.isLocked() && this.#shown.length === 0) this.#start();
  }

  #giveUp(): void {
    warnUser(
      "The screensaver was turned off, because this desktop did not say how long it has been idle. Use your desktop's own screensaver instead.",
    );
    try {
      this.preferences.update({
        screensaver: { ...this.preferences.current.screensaver, enabled: false },
      });
    } finally {
      this.gaveUp.emit();
    }
  }

  #waitMs(): number {
    return this.preferences.current.screensaver.minutes * 60_000;
  }

  #start(): void {
    const scene = this.#scene();
    if (!scene) return;
    this.#stopFollowing ??= this.system.followPower(this.#keepPace);
    for (const bounds of this.system.displays()) {
      const stage = this.system.cover(bounds, this.#showing(scene), () => this.#wake());
      // A scene that comes back from a crash is in a new document, which has no clock.
      stage.changed.on(() => stage.state === 'running' && stage.send('clock', null));
      this.#shown.push(stage);
    }
  }

  readonly #keepPace = (): void => {
    for (const stage of this.#shown) stage.show(this.#showing(stage.scene));
  };

  #showing(scene: BundleOf<'scene'>): Showing {
    const now = { ...this.system.power(), slug: scene.manifest.slug };
    return this.stages.atPace(scene, paceFor(now, this.preferences.current, this.stages.lowering));
  }

  #wake(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    // A window cannot be destroyed in the middle of its own input event.
    for (const stage of this.#shown.splice(0)) setImmediate(() => stage.destroy());
  }

  #scene(): BundleOf<'scene'> | undefined {
    const { screensaver, wallpapers, scene } = this.preferences.current;
    const { stages } = this;
    const chosen = screensaver.scene === 'random' ? stages.after(null) : screensaver.scene;
    return [chosen, wallpapers[0]?.slug, scene].map((slug) => stages.find(slug)).find(Boolean);
  }
}

/** Nothing if the desktop fails to answer, so that the next check still comes. */
async function answerTo<Answer>(asked: Promise<Answer>): Promise<Answer | undefined> {
  try {
    const answer = await within(ANSWER_LIMIT_MS, asked);
    return answer === TIMED_OUT ? undefined : answer;
  } catch (error) {
    reportUnexpected(error);
    return undefined;
  }
}
