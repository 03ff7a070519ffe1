import type { WebContents, WebFrameMain } from 'electron';
import type { FrameHealth } from '../../shared/activity';
import type { Unsubscribe } from '../../shared/emitter';
import { bundleHostOf } from './frames';

const PING_INTERVAL_MS = 1000;
/** Counted rather than timed, so that waking from sleep does not look like a hang. */
const MISSED_PINGS_FOR_A_HANG = 3;

interface Pulse {
  missed: number;
  isWaiting: boolean;
  health: FrameHealth;
}

export interface WatchOptions {
  frames: () => WebFrameMain[];
  /** A frame is meant to be stuck while the user reads its dialog. */
  isExcused: (host: string) => boolean;
  onChange: (host: string, health: FrameHealth) => void;
}

/** Electron reports a hang or a crash only for a whole window, so we take each frame's pulse. */
export function watchFrames({ frames, isExcused, onChange }: WatchOptions): Unsubscribe {
  const pulses = new WeakMap<WebFrameMain, Pulse & { host: string }>();

  function check(frame: WebFrameMain): void {
    // A crashed frame may forget its origin.
    const host = pulses.get(frame)?.host ?? bundleHostOf(frame.origin);
    if (!host) return;
    const pulse = pulses.get(frame) ?? { host, missed: 0, isWaiting: false, health: 'responsive' };
    pulses.set(frame, pulse);
    pulse.missed = pulse.isWaiting && !isExcused(host) ? pulse.missed + 1 : 0;

    const health = healthOf(frame, pulse);
    if (health !== pulse.health) onChange(host, health);
    pulse.health = health;
    if (health === 'crash') return;
    // A ping is lost if the frame navigates, so each round sends a new one.
    pulse.isWaiting = true;
    const answered = (): void => void (pulse.isWaiting = false);
    frame.executeJavaScript('0').then(answered, answered);
  }

  const timer = setInterval(() => frames().forEach(check), PING_INTERVAL_MS);
  return () => clearInterval(timer);
}

function healthOf(frame: WebFrameMain, { missed }: Pulse): FrameHealth {
  if (frame.osProcessId <= 0) return 'crash';
  return missed >= MISSED_PINGS_FOR_A_HANG ? 'hang' : 'responsive';
}

/** A frame in an endless loop would keep its process, and a core, after being removed. */
export function killFrame(contents: WebContents, frame: WebFrameMain | undefined): void {
  const pid = frame?.osProcessId ?? 0;
  if (pid > 0 && pid !== contents.getOSProcessId()) process.kill(pid, 'SIGKILL');
}
