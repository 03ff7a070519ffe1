import { setTimeout as sleep } from 'node:timers/promises';
import { app, type WebFrameMain } from 'electron';
import type { FrameHealth } from '../../shared/activity';
import { Emitter } from '../../shared/emitter';
import { bundleHostOf } from '../../shared/urls';
import { bundleFrames, hostBehind, livingFrame } from '../shell/frames';
import type { Questions } from '../shell/questions';
import type { ShellWindows } from '../shell/shell-windows';
import { enforceMemoryCap } from './memory-cap';
import { Rounds, type Vigilance } from './rounds';

const REMOVAL_LOOKS = 25;
const BETWEEN_LOOKS_MS = 20;

interface Pulse {
  host: string;
  missed: number;
  isWaiting: boolean;
  health: FrameHealth;
}

/** Electron reports a hang or a crash only for a whole window, so we take each frame's pulse. */
export class Watchdog {
  readonly changed = new Emitter<{ host: string; health: FrameHealth }>();
  readonly #pulses = new WeakMap<WebFrameMain, Pulse>();
  readonly #hungProcesses = new Map<string, number>();
  readonly #lastProcesses = new Map<string, number>();
  /** By host, the rounds for which a page has been on its way. */
  readonly #awaited = new Map<string, number>();
  readonly #rounds = new Rounds(() => this.#checkAll());

  constructor(
    private readonly frames: () => WebFrameMain[],
    /** A frame is meant to be stuck while the user reads its dialog. */
    private readonly isExcused: (host: string) => boolean,
    /** Counted rather than timed, so that waking from sleep does not look like a hang. */
    private readonly missedPingsForAHang = 3,
  ) {}

  watch(vigilance: Vigilance): void {
    this.#rounds.keep(vigilance);
  }

  /** Counts a frame as hung now, for a caller that has waited long enough itself. */
  giveUpOn(frame: WebFrameMain): void {
    const pulse = this.#pulses.get(frame);
    const pid = livingFrame(frame)?.pid;
    if (!pulse || !pid) return;
    this.#hungProcesses.set(pulse.host, pid);
    this.#become(pulse, 'hang');
  }

  /** Chromium keeps a removed frame's process for a while, and would reload the bundle into it. */
  async killHung(host: string): Promise<void> {
    const pid = this.#hungProcesses.get(host);
    this.#hungProcesses.delete(host);
    const isInUse = (): boolean => this.frames().some((frame) => livingFrame(frame)?.pid === pid);
    for (let looks = 0; looks < REMOVAL_LOOKS && isInUse(); looks += 1)
      await sleep(BETWEEN_LOOKS_MS);
    if (isRunning(pid)) process.kill(pid, 'SIGKILL');
  }

  /** Call when a host page starts to load. Until it commits, there is no frame to ping. */
  awaitPage(host: string): void {
    this.#awaited.set(host, 0);
  }

  /** Call when a frame has loaded: once it has crashed, it can no longer say whose it was. */
  greet(): void {
    for (const frame of this.frames()) {
      const living = livingFrame(frame);
      const host = hostBehind(living?.origin ?? '');
      if (!living || !host) continue;
      this.#lastProcesses.set(host, living.pid);
      if (this.#pulses.has(frame)) continue;
      this.#pulses.set(frame, { host, missed: 0, isWaiting: false, health: 'responsive' });
    }
  }

  #checkAll(): void {
    this.greet();
    enforceMemoryCap();
    for (const [host, rounds] of this.#awaited) this.#checkAwaited(host, rounds + 1);
    for (const frame of this.frames()) {
      const pulse = this.#pulses.get(frame);
      const pid = livingFrame(frame)?.pid;
      if (pulse && pid) this.#ping(frame, pid, pulse);
      else if (pulse) this.#become(pulse, 'crash');
    }
  }

  /** A loop in the last page's `pagehide` handler holds up the process that the next is given. */
  #checkAwaited(host: string, rounds: number): void {
    this.#awaited.set(host, rounds);
    if (rounds <= this.missedPingsForAHang) return;
    this.#awaited.delete(host);
    const hasArrived = this.frames().some((frame) => this.#pulses.get(frame)?.host === host);
    const pid = this.#lastProcesses.get(host);
    if (hasArrived || !isRunning(pid)) return;
    this.#hungProcesses.set(host, pid);
    this.changed.emit({ host, health: 'hang' });
  }

  #ping(frame: WebFrameMain, pid: number, pulse: Pulse): void {
    pulse.missed = pulse.isWaiting && !this.isExcused(pulse.host) ? pulse.missed + 1 : 0;
    const isHung = pulse.missed >= this.missedPingsForAHang;
    if (isHung) this.#hungProcesses.set(pulse.host, pid);
    // A ping is lost if the frame navigates, so each round sends a new one.
    pulse.isWaiting = true;
    const answered = (): void => void (pulse.isWaiting = false);
    frame.executeJavaScript('0').then(answered, answered);
    this.#become(pulse, isHung ? 'hang' : 'responsive');
  }

  #become(pulse: Pulse, health: FrameHealth): void {
    if (pulse.health === health) return;
    pulse.health = health;
    this.changed.emit({ host: pulse.host, health });
  }
}

/** Among Electron's own, so that a PID which the system has reused is never killed. */
function isRunning(pid: number | undefined): pid is number {
  return app.getAppMetrics().some((ours) => ours.pid === pid);
}

/** The watchdog of the bundles in the shell's windows. It rests while there is no window. */
export function watchShellWindows(windows: ShellWindows, questions: Questions): Watchdog {
  const watchdog = new Watchdog(
    () => windows.all.flatMap(({ webContents }) => bundleFrames(webContents)),
    (host) => questions.isWaitingOn(host),
  );
  app.on('web-contents-created', (_, page) => {
    page.on('did-frame-navigate', () => watchdog.greet());
    page.on('did-start-navigation', ({ url }) => {
      const host = bundleHostOf(url);
      if (host && windows.all.some(({ webContents }) => webContents === page))
        watchdog.awaitPage(host);
    });
  });
  windows.openedOrClosed.on(() => {
    if (windows.all.length === 0) watchdog.watch('none');
    else watchdog.watch(windows.mayRunApps ? 'close' : 'light');
  });
  return watchdog;
}
