import { powerMonitor, screen, type Rectangle } from 'electron';
import type { BundleOf } from '../../shared/bundle';
import type { PreferenceStore } from '../desktop/preference-store';
import { openPlatform } from './platform';
import type { StageWindow } from './stage-window';
import type { Stages } from './stages';

const WAKING_INPUTS = new Set(['mouseDown', 'mouseWheel', 'rawKeyDown', 'keyDown', 'touchStart']);
/** Long enough for every platform to have reported its windows once. */
const COVER_REPORT_MS = 1200;

/** A scene and a clock over every display, once the whole computer has been idle. It locks nothing. */
export class Screensaver {
  #windows: StageWindow[] = [];
  #timer?: NodeJS.Timeout;

  constructor(
    private readonly stages: Stages,
    private readonly preferences: PreferenceStore,
  ) {}

  /** Call whenever its settings change. It sleeps until the earliest moment that it could be due. */
  schedule(): void {
    clearTimeout(this.#timer);
    const { enabled, minutes } = this.preferences.current.screensaver;
    if (!enabled) return;
    const waitMs = minutes * 60_000;
    const leftMs = waitMs - powerMonitor.getSystemIdleTime() * 1000;
    this.#timer = setTimeout(() => void this.#startIfDue(waitMs), leftMs > 0 ? leftMs : waitMs);
  }

  async #startIfDue(waitMs: number): Promise<void> {
    const isIdle = (): boolean =>
      powerMonitor.getSystemIdleState(Math.ceil(waitMs / 1000)) === 'idle';
    if (this.#windows.length === 0 && isIdle() && !(await isFullScreenInUse()) && isIdle()) {
      this.#start();
    }
    this.schedule();
  }

  #start(): void {
    const scene = this.#scene();
    if (!scene) return;
    this.#windows = screen.getAllDisplays().map(({ bounds }) => {
      const options = {
        title: 'Oddshell screensaver',
        ...bounds,
        fullscreen: true,
        focusable: true,
      };
      const stage = this.stages.open(this.stages.showing(scene), options);
      const { window } = stage;
      window.setAlwaysOnTop(true, 'screen-saver');
      window.webContents.on(
        'input-event',
        (_, { type }) => WAKING_INPUTS.has(type) && this.#wake(),
      );
      window.on('closed', () => this.#wake());
      void stage.untilSettled().then(() => stage.send('clock', null));
      window.show();
      return stage;
    });
  }

  #wake(): void {
    const windows = this.#windows.splice(0);
    // A window cannot be destroyed in the middle of its own input event.
    setImmediate(() => windows.forEach((stage) => stage.destroy()));
  }

  #scene(): BundleOf<'scene'> | undefined {
    const { screensaver, wallpapers, scene } = this.preferences.current;
    const { stages } = this;
    const chosen = screensaver.scene === 'random' ? stages.after(null) : screensaver.scene;
    return [chosen, wallpapers[0]?.slug, scene].map((slug) => stages.find(slug)).find(Boolean);
  }
}

/** Someone who is watching a film is idle too. */
async function isFullScreenInUse(): Promise<boolean> {
  let covers: Rectangle[] = [];
  const listener = {
    onCovers: (windows: Rectangle[]) => (covers = windows),
    onLost: () => undefined,
  };
  const platform = await openPlatform(listener).catch(() => undefined);
  await new Promise((resolve) => setTimeout(resolve, COVER_REPORT_MS));
  platform?.close();
  const fills = (window: Rectangle, { bounds }: Electron.Display): boolean =>
    (['x', 'y', 'width', 'height'] as const).every((side) => window[side] === bounds[side]);
  return screen.getAllDisplays().some((display) => covers.some((window) => fills(window, display)));
}
