import type { PowerMonitor } from 'electron';
import type { Unsubscribe } from '../../shared/emitter';
import type { PowerState } from '../../shared/pause-rules';
import { areDisplaysOff, isDischarging } from './linux-power';

const LINUX_POLL_MS = 5000;
/** Whoever wakes the screen should not have to watch a wallpaper stand still. */
const LOCKED_POLL_MS = 1000;

const CHANGES = {
  suspend: { isAsleep: true },
  resume: { isAsleep: false },
  'lock-screen': { isLocked: true },
  'unlock-screen': { isLocked: false },
  'on-battery': { isOnBattery: true },
  'on-ac': { isOnBattery: false },
} satisfies Record<string, Partial<PowerState>>;

/** Tells how things stand now, and then of each change. */
export function watchPower(
  powerMonitor: PowerMonitor,
  onChange: (change: Partial<PowerState>) => void,
): Unsubscribe {
  const events: NodeJS.EventEmitter = powerMonitor;
  const stops = Object.entries(CHANGES).map(([event, change]) => {
    const listener = (): void => onChange(change);
    events.on(event, listener);
    return () => events.off(event, listener);
  });

  let last = measure(powerMonitor);
  onChange({ isAsleep: false, ...last });
  // Linux has the events for sleep, but not those for the lock or the battery.
  let timer: NodeJS.Timeout | undefined;
  const pollLater = (): void => {
    timer = setTimeout(poll, last.isLocked ? LOCKED_POLL_MS : LINUX_POLL_MS);
  };
  const poll = (): void => {
    const now = measure(powerMonitor);
    const hasChanged = now.isLocked !== last.isLocked || now.isOnBattery !== last.isOnBattery;
    last = now;
    pollLater();
    if (hasChanged) onChange(now);
  };
  if (process.platform === 'linux') pollLater();
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}

/** On X11, Chromium counts a blank screen as locked. It cannot see a Wayland compositor's. */
export function isLocked(powerMonitor: PowerMonitor): boolean {
  if (powerMonitor.getSystemIdleState(1) === 'locked') return true;
  return Boolean(process.env.WAYLAND_DISPLAY) && areDisplaysOff();
}

function measure(powerMonitor: PowerMonitor): Omit<PowerState, 'isAsleep'> {
  return {
    isLocked: isLocked(powerMonitor),
    isOnBattery: process.platform === 'linux' ? isDischarging() : powerMonitor.isOnBatteryPower(),
  };
}
