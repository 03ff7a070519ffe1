// What Electron does not tell on Linux, read from sysfs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

type Device = (fact: string) => string;

function devicesIn(folder: string): Device[] {
  return (existsSync(folder) ? readdirSync(folder) : []).map((name) => (fact) => {
    try {
      return readFileSync(path.join(folder, name, fact), 'utf8').trim();
    } catch {
      return '';
    }
  });
}

export function isDischarging(supplies = '/sys/class/power_supply'): boolean {
  // A wireless mouse has a battery too, whose scope is "Device".
  return devicesIn(supplies).some(
    (supply) => supply('status') === 'Discharging' && supply('scope') !== 'Device',
  );
}

/** A computer with none connected may be watched from elsewhere. */
export function areDisplaysOff(connectors = '/sys/class/drm'): boolean {
  const connected = devicesIn(connectors).filter((one) => one('status') === 'connected');
  return connected.length > 0 && connected.every((one) => one('dpms') === 'Off');
}
