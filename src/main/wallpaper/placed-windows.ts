import type { Display } from 'electron';
import { Emitter } from '../../shared/emitter';
import { reportUnexpected } from '../../shared/unexpected';
import type { LiveWallpaper, Placement } from '../os/desktop';
import type { Showing } from './stage';
import type { StageWindow } from './stage-window';
import type { Stages } from './stages';
import { takeEveryStep } from './steps';

/** A window for each display that has a scene, all put there by one technique. */
export class PlacedWindows {
  readonly changed = new Emitter();
  /** A window has gone that we did not remove. */
  readonly lost = new Emitter();
  readonly #windows = new Map<number, StageWindow>();
  #isClosed = false;

  constructor(
    public wallpaper: LiveWallpaper,
    private readonly placement: Placement,
    private readonly stages: Stages,
  ) {}

  get all(): StageWindow[] {
    return [...this.#windows.values()];
  }

  on({ id }: Display): StageWindow | undefined {
    const stage = this.#windows.get(id);
    return stage?.isClosed ? undefined : stage;
  }

  isHidden(display: Display, isUnderWindows: boolean): boolean {
    return this.placement.isHidden?.(display, isUnderWindows) ?? isUnderWindows;
  }

  async show(display: Display, showing: Showing): Promise<void> {
    // A turn that was given up on may get here after the wallpaper has been taken down.
    if (this.#isClosed) return;
    const stage = this.#windows.get(display.id) ?? this.#open(display, showing);
    stage.show(showing);
    await this.placement.place(stage.window, display);
  }

  async keepOnly(displays: Display[]): Promise<void> {
    const unwanted = [...this.#windows].filter(
      ([id]) => !displays.some((display) => display.id === id && this.on(display)),
    );
    for (const [id, stage] of unwanted) {
      this.#windows.delete(id);
      stage.destroy();
    }
    await takeEveryStep(
      unwanted.map(
        ([id]) =>
          () =>
            this.placement.wipe?.(id),
      ),
    );
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await takeEveryStep([() => this.keepOnly([]), () => this.placement.close?.()]);
  }

  #open(display: Display, showing: Showing): StageWindow {
    const options = {
      title: 'Oddshell wallpaper',
      ...display.bounds,
      ...this.placement.windowOptions,
    };
    const stage = this.stages.open(showing, options);
    const { window } = stage;
    let shownRevision: string | undefined;
    stage.changed.on(() => {
      this.changed.emit();
      if (stage.isClosed && this.#windows.get(display.id) === stage) this.lost.emit();
      // This may cost a screenshot, and a scene can start again as often as it likes.
      if (stage.state !== 'running' || stage.scene.revision === shownRevision) return;
      shownRevision = stage.scene.revision;
      this.placement.sceneShown?.(display, stage.screenshot).catch((error: unknown) => {
        if (!stage.isClosed) reportUnexpected(error);
      });
    });
    // Alt+F4 asks in this way. We ourselves destroy a window without asking.
    window.on('close', (event) => event.preventDefault());
    this.#windows.set(display.id, stage);
    return stage;
  }
}
