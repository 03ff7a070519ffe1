import { app, powerMonitor } from 'electron';
import { TIMED_OUT, within } from '../../shared/deadline';
import type { Departure } from '../../shared/leaving';
import { reportUnexpected } from '../../shared/unexpected';
import type { Supervisor } from '../containers/supervisor';
import type { PreferenceStore } from '../preferences/preference-store';
import type { Wallpapers } from '../wallpaper/wallpapers';
import type { ShellWindows } from '../shell/shell-windows';
import type { DesktopWidgets } from '../widgets/desktop-widgets';

const REPLY_GRACE_MS = 200;
const PUT_BACK_LIMIT_MS = 15_000;
const CONTAINERS_LIMIT_MS = 45_000;

/** Closing the shell quits, unless there is a wallpaper, a widget or a screensaver to stay for. */
export class Lifetime {
  #keepsStill = false;
  /** The user has agreed to quit, or there is nobody to ask. */
  #isSettled = false;

  constructor(
    private readonly windows: ShellWindows,
    private readonly wallpapers: Wallpapers,
    private readonly preferences: PreferenceStore,
    private readonly widgets: DesktopWidgets,
  ) {
    // Having a listener is what stops Electron from deciding this itself.
    app.on('window-all-closed', () => undefined);
    app.on('activate', () => windows.showFront());
    windows.openedOrClosed.on(() => this.quitIfIdle());
    let wasOn = wallpapers.isOn;
    wallpapers.changed.on(() => {
      if (wasOn && !wallpapers.isOn) this.quitIfIdle();
      wasOn = wallpapers.isOn;
    });

    // Electron makes these look like the user's Quit, which may wait for an answer. A logout must not.
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'])
      process.once(signal, () => this.#quitUnasked());
    if (process.platform === 'darwin') powerMonitor.on('shutdown', () => this.#quitUnasked());

    // Our windows put off closing until their bundles have saved, which cancels a quit.
    app.on('before-quit', (event) => {
      if (windows.all.length === 0) return;
      event.preventDefault();
      if (this.#isSettled) void windows.closeAll().then(() => app.quit());
      else void this.quitIfAgreed('quit');
    });
    // The wallpaper's windows refuse to close, and the desktop's own picture must be put back.
    let puttingBack: Promise<unknown> | undefined;
    let isPutBack = false;
    app.on('before-quit', (event) => {
      if (isPutBack || windows.all.length > 0) return;
      event.preventDefault();
      puttingBack ??= within(PUT_BACK_LIMIT_MS, wallpapers.quit(this.#keepsStill))
        .catch(reportUnexpected)
        .then(() => {
          isPutBack = true;
          setImmediate(() => app.quit());
        });
    });
  }

  get staysWithoutWindows(): boolean {
    return this.#hasWork && !this.#isSettled;
  }

  /** Quits without the user having chosen Quit, so a still stays the system's wallpaper. */
  leave(): void {
    this.#keepsStill = true;
    this.#quitUnasked();
  }

  /** Does nothing, not even `prepare`, if the user stays in an app that has unsaved work. */
  async quitIfAgreed(departure: Departure, prepare?: () => Promise<void>): Promise<void> {
    if (!(await this.windows.mayCloseAll(departure))) return;
    await prepare?.();
    this.#quitUnasked();
  }

  /** Waits a moment, so that the command which ended the last job still gets its reply. */
  quitIfIdle(): void {
    setTimeout(() => {
      if (!this.#hasWork && this.windows.all.length === 0) this.leave();
    }, REPLY_GRACE_MS);
  }

  get #hasWork(): boolean {
    return (
      this.wallpapers.isOn || this.widgets.isOn || this.preferences.current.screensaver.enabled
    );
  }

  #quitUnasked(): void {
    this.#isSettled = true;
    app.quit();
  }
}

export function stopContainersOnQuit(containers: Supervisor): void {
  app.on('will-quit', (event) => {
    if (!containers.isBusy) return;
    event.preventDefault();
    void within(CONTAINERS_LIMIT_MS, containers.stopAll()).then((stopped) =>
      // An engine that hangs must not keep us. The next start clears up after it.
      setImmediate(() => (stopped === TIMED_OUT ? app.exit() : app.quit())),
    );
  });
}
