import type { PowerMonitor } from 'electron';
import type { Unsubscribe } from '../../shared/emitter';
import { isDischarging } from './linux-battery';

const LINUX_POLL_MS = 5000;

export interface PowerState {
  isAsleep: boolean;
  isLocked: boolean;
  isOnBattery: boolean;
}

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
  const poll = (): void => {
    const now = measure(powerMonitor);
    if (now.isLocked !== last.isLocked || now.isOnBattery !== last.isOnBattery) onChange(now);
    last = now;
  };
  const timer = process.platform === 'linux' ? setInterval(poll, LINUX_POLL_MS) : undefined;
  return () => {
    clearInterval(timer);
    for (const stop of stops) stop();
  };
}

export function isLocked(powerMonitor: PowerMonitor): boolean {
  return powerMonitor.getSystemIdleState(1) === 'locked';
}

function measure(powerMonitor: PowerMonitor): Omit<PowerState, 'isAsleep'> {
  return {
    isLocked: isLocked(powerMonitor),
    isOnBattery: process.platform === 'linux' ? isDischarging() : powerMonitor.isOnBatteryPower(),
  };
}
