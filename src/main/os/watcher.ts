import type { Display } from 'electron';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import { CodedError } from '../../shared/errors';
import type { Point } from '../../shared/geometry';
import type { Press } from '../../shared/imported';
import type { PowerState } from '../../shared/pause-rules';
import { Queue } from '../../shared/queue';
import { reportUnexpected } from '../../shared/unexpected';
import { isFullScreen, type Covers } from './covers';
import type { Desktop, ElectronApi, IdleClock, Watch } from './desktop';
import { currentDesktop } from './desktops';
import { isLocked, watchPower } from './power';
import { NEEDS_X11 } from './survey';

const DISPLAY_EVENTS = ['display-added', 'display-removed', 'display-metrics-changed'];
const NO_COVERS: Covers = { windows: [], includesWayland: false };

/** `layout` is the displays, or the desktop's own windows. */
export type OsChange = 'layout' | 'power' | 'covers';

/** One watch on the computer for wallpapers, widgets and the screensaver. It runs only while followed. */
export class OsWatcher {
  covers = NO_COVERS;
  power: PowerState = { isAsleep: false, isLocked: false, isOnBattery: false };
  readonly #changed = new Emitter<OsChange>();
  readonly #startsAndStops = new Queue();
  #followers = 0;
  #running?: { watch: Watch; stop: Unsubscribe };
  readonly #powerChanged = new Emitter();
  #powerFollowers = 0;
  #stopPower?: Unsubscribe;
  #idleClock?: IdleClock;

  constructor(
    readonly electron: ElectronApi,
    private readonly findDesktop = currentDesktop,
  ) {}

  /** As it is now, since a desktop's icons may start after we do. */
  async desktop(): Promise<Desktop> {
    if (this.electron.app.commandLine.getSwitchValue('ozone-platform') === 'wayland')
      throw new CodedError('unsupported_desktop', NEEDS_X11);
    return this.findDesktop();
  }

  /** The primary display first, and then from left to right. */
  displays(): [Display, ...Display[]] {
    const { screen } = this.electron;
    const primary = screen.getPrimaryDisplay();
    const others = screen.getAllDisplays().filter(({ id }) => id !== primary.id);
    return [primary, ...others.sort((a, b) => a.bounds.x - b.bounds.x)];
  }

  /** Resolves once `covers` and `power` are true to the moment. Rejects if this desktop cannot be watched. */
  follow(listener: (change: OsChange) => void): Promise<Unsubscribe> {
    return this.#startsAndStops.run(async () => {
      this.#running ??= await this.#start();
      this.#followers += 1;
      const unsubscribe = this.#changed.on(listener);
      return () => {
        unsubscribe();
        this.#followers -= 1;
        this.#startsAndStops.run(() => this.#stopIfUnfollowed()).catch(reportUnexpected);
      };
    });
  }

  /** For what needs `power` alone, which is true to the moment from this call on. */
  followPower(listener: () => void): Unsubscribe {
    this.#stopPower ??= watchPower(this.electron.powerMonitor, (change) => {
      this.power = { ...this.power, ...change };
      this.#powerChanged.emit();
    });
    this.#powerFollowers += 1;
    const unsubscribe = this.#powerChanged.on(listener);
    return () => {
      unsubscribe();
      this.#powerFollowers -= 1;
      if (this.#powerFollowers > 0) return;
      this.#stopPower?.();
      this.#stopPower = undefined;
    };
  }

  async pointer(): Promise<Point> {
    return this.#running?.watch.pointer() ?? this.electron.screen.getCursorScreenPoint();
  }

  /** Only while it is followed, and where the system tells. */
  async onPress(listener: (press: Press) => void): Promise<Unsubscribe | undefined> {
    return this.#running?.watch.onPress?.(listener);
  }

  isDark(): boolean {
    return this.electron.nativeTheme.shouldUseDarkColors;
  }

  onThemeChange(listener: () => void): void {
    this.electron.nativeTheme.on('updated', listener);
  }

  isLocked(): boolean {
    return isLocked(this.electron.powerMonitor);
  }

  /** The time since the last input to any program. Nothing if this desktop does not tell. */
  async idleMs(): Promise<number | undefined> {
    try {
      this.#idleClock ??= await (await this.findDesktop()).idle?.(this.electron);
      return await this.#idleClock?.idleMs();
    } catch (error) {
      this.#idleClock = undefined;
      throw error;
    }
  }

  /** Someone who is watching a film is idle too. */
  async isBeingWatched(): Promise<boolean> {
    if (await this.#idleClock?.isKeptAwake()) return true;
    const stop = await this.follow(() => undefined);
    const { windows } = this.covers;
    stop();
    return this.displays().some(({ bounds }) => windows.some((one) => isFullScreen(one, bounds)));
  }

  async #start(): Promise<{ watch: Watch; stop: Unsubscribe }> {
    const { electron } = this;
    const onLayout = (): void => this.#changed.emit('layout');
    const desktop = await this.findDesktop();
    const watch = await desktop.watch({
      electron,
      onRebuilt: onLayout,
      onCovers: (covers) => {
        if (JSON.stringify(covers) === JSON.stringify(this.covers)) return;
        this.covers = covers;
        this.#changed.emit('covers');
      },
    });
    const stopPower = this.followPower(() => this.#changed.emit('power'));
    const displays: NodeJS.EventEmitter = electron.screen;
    for (const event of DISPLAY_EVENTS) displays.on(event, onLayout);
    const stop = (): void => {
      for (const event of DISPLAY_EVENTS) displays.off(event, onLayout);
      stopPower();
    };
    return { watch, stop };
  }

  async #stopIfUnfollowed(): Promise<void> {
    const running = this.#running;
    if (this.#followers > 0 || !running) return;
    this.#running = undefined;
    this.covers = NO_COVERS;
    running.stop();
    await running.watch.close();
  }
}
