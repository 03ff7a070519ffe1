import { BackOff } from '../../shared/back-off';
import type { BundleOf } from '../../shared/bundle';
import { Emitter } from '../../shared/emitter';
import { CodedError, messageOf } from '../../shared/errors';
import type { Preferences } from '../../shared/preferences';
import { reportUnexpected } from '../../shared/unexpected';
import type { DisplayStatus, WallpaperStatus } from '../../shared/wallpaper';
import type { DesktopChanges } from '../os/changes';
import type { LiveWallpaper } from '../os/desktop';
import { STILL_INSTEAD, supportOf } from '../os/support';
import type { OsWatcher } from '../os/watcher';
import { PlacedWindows } from './placed-windows';
import type { Stages } from './stages';
import type { Stills } from './stills';

type Summary = Pick<DisplayStatus, 'slug' | 'state' | 'message'>;

/** Keeps up the one technique that this desktop calls for: windows, or else a still. Callers take turns. */
export class Presenter {
  /** It must be asked to `present` again. */
  readonly lost = new Emitter();
  /** A window's state has changed, or what can be seen of it. */
  readonly changed = new Emitter<'state' | 'visibility'>();
  windows?: PlacedWindows;
  #failure?: string;
  /** Its placement has failed since it was opened. */
  #isBroken = false;
  /** A scene can close its own window, as often as it is opened, and a technique can fail as often. */
  readonly #reopening = new BackOff();

  constructor(
    private readonly stages: Stages,
    private readonly changes: DesktopChanges,
    private readonly stills: Stills,
    private readonly os: OsWatcher,
  ) {}

  get technique(): Pick<WallpaperStatus, 'technique' | 'warning'> {
    const used = this.stills.standIn ? STILL_INSTEAD : this.windows?.wallpaper;
    return { technique: used?.technique ?? null, warning: used?.warning ?? null };
  }

  /** For a display on which the technique has failed, or that has a still in place of a window. */
  summaryFor(chosen: string | undefined): Summary | undefined {
    if (this.#failure && chosen) return { slug: chosen, state: 'failed', message: this.#failure };
    if (!this.stills.standIn) return undefined;
    const { scene, failure } = this.stills.standIn;
    return { slug: scene.manifest.slug, state: failure ? 'failed' : 'still', message: failure };
  }

  /**
   * Has `show` fill the windows, or else puts up a still of `first`. The technique changes with the
   * desktop, as when its icons start after us at login, but never because another has failed.
   */
  async present(
    preferences: Preferences,
    first: BundleOf<'scene'> | undefined,
    show: (windows: PlacedWindows) => Promise<void>,
  ): Promise<void> {
    const desktop = await this.os.desktop();
    const { technique, change } = supportOf(desktop, preferences);
    if (change || this.#isBroken || technique !== this.technique.technique) await this.makeWay();
    this.#isBroken = false;
    if (change)
      throw new CodedError(
        'unsupported_desktop',
        `${change} To agree, choose your wallpaper again.`,
      );
    if (technique !== 'still') await show(await this.#windowsFor(desktop.wallpaper));
    else if (first) await this.stills.standInFor(first);
    this.#forgetFailure();
  }

  /** The reason stays in the status until the wallpaper is up again, and goes to the log once. */
  noteFailure(error: unknown): void {
    if (messageOf(error) !== this.#failure) reportUnexpected(error);
    this.#failure = messageOf(error);
  }

  /** Has whatever failed tried afresh. */
  retry(): void {
    for (const window of this.windows?.all ?? []) if (window.state === 'failed') window.retry();
    if (this.stills.standIn?.failure) this.stills.standIn = undefined;
  }

  /** Clears the desktop for another technique, or for a still. */
  async makeWay(): Promise<void> {
    await this.#takeDown().catch(reportUnexpected);
    // A shell that is restarting cannot answer. What was changed stays on record until it can.
    await this.changes.undo('live').catch(() => undefined);
  }

  close(): Promise<void> {
    this.#failure = undefined;
    return this.#takeDown();
  }

  async #windowsFor(wallpaper: LiveWallpaper): Promise<PlacedWindows> {
    if (this.windows) return Object.assign(this.windows, { wallpaper });
    const placement = await wallpaper.open({
      electron: this.os.electron,
      changes: this.changes,
      picturesFolder: this.stills.folder,
      onLost: () => this.lost.emit(),
      onHiddenChanged: () => this.changed.emit('visibility'),
      onFailed: (error) => {
        this.noteFailure(error);
        this.#isBroken = true;
        this.changed.emit('state');
        this.#reopenSoon();
      },
    });
    // Had this turn been given up on meanwhile, a later one may have put windows up.
    await this.#takeDown();
    const windows = new PlacedWindows(wallpaper, placement, this.stages);
    windows.changed.on(() => this.changed.emit('state'));
    windows.lost.on(() => this.#reopenSoon());
    return (this.windows = windows);
  }

  #forgetFailure(): void {
    if (!this.#isBroken) this.#failure = undefined;
  }

  #reopenSoon(): void {
    setTimeout(() => this.lost.emit(), this.#reopening.nextWaitMs());
  }

  async #takeDown(): Promise<void> {
    const { windows } = this;
    this.windows = undefined;
    this.stills.standIn = undefined;
    await windows?.close();
  }
}
