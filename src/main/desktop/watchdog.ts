import { setTimeout as sleep } from 'node:timers/promises';
import { app, type WebFrameMain } from 'electron';
import type { FrameHealth } from '../../shared/activity';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import { bundleHostOf } from './frames';

const PING_INTERVAL_MS = 1000;
const MOST_MEMORY_KB = 1_500_000;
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

  constructor(
    private readonly frames: () => WebFrameMain[],
    /** A frame is meant to be stuck while the user reads its dialog. */
    private readonly isExcused: (host: string) => boolean,
    /** Counted rather than timed, so that waking from sleep does not look like a hang. */
    private readonly missedPingsForAHang = 3,
  ) {}

  watch(): Unsubscribe {
    const timer = setInterval(() => this.#checkAll(), PING_INTERVAL_MS);
    return () => clearInterval(timer);
  }

  /** Chromium keeps a removed frame's process for a while, and would reload the bundle into it. */
  async killHung(host: string): Promise<void> {
    const pid = this.#hungProcesses.get(host);
    this.#hungProcesses.delete(host);
    const isInUse = (): boolean => this.frames().some(({ osProcessId }) => osProcessId === pid);
    for (let looks = 0; looks < REMOVAL_LOOKS && isInUse(); looks += 1)
      await sleep(BETWEEN_LOOKS_MS);
    if (pid && app.getAppMetrics().some((ours) => ours.pid === pid)) process.kill(pid, 'SIGKILL');
  }

  #checkAll(): void {
    const bloated = app
      .getAppMetrics()
      .filter(({ memory }) => memory.workingSetSize > MOST_MEMORY_KB);
    for (const frame of this.frames()) {
      // It would go on until the whole computer crawled. The next round finds it crashed.
      if (bloated.some(({ pid }) => pid === frame.osProcessId))
        process.kill(frame.osProcessId, 'SIGKILL');
      this.#check(frame);
    }
  }

  #check(frame: WebFrameMain): void {
    // A crashed frame may forget its origin.
    const host = this.#pulses.get(frame)?.host ?? bundleHostOf(frame.origin);
    if (!host) return;
    const pulse = this.#pulses.get(frame) ?? {
      host,
      missed: 0,
      isWaiting: false,
      health: 'responsive',
    };
    this.#pulses.set(frame, pulse);
    pulse.missed = pulse.isWaiting && !this.isExcused(host) ? pulse.missed + 1 : 0;

    const health = healthOf(frame, pulse.missed >= this.missedPingsForAHang);
    if (health === 'hang') this.#hungProcesses.set(host, frame.osProcessId);
    if (health !== pulse.health) this.changed.emit({ host, health });
    pulse.health = health;
    if (health === 'crash') return;
    // A ping is lost if the frame navigates, so each round sends a new one.
    pulse.isWaiting = true;
    const answered = (): void => void (pulse.isWaiting = false);
    frame.executeJavaScript('0').then(answered, answered);
  }
}

function healthOf(frame: WebFrameMain, isSilent: boolean): FrameHealth {
  if (frame.osProcessId <= 0) return 'crash';
  return isSilent ? 'hang' : 'responsive';
}
