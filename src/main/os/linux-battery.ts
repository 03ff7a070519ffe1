import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Electron knows of batteries only on macOS and Windows. */
export function isDischarging(supplies = '/sys/class/power_supply'): boolean {
  const read = (supply: string, fact: string): string => {
    try {
      return readFileSync(path.join(supplies, supply, fact), 'utf8').trim();
    } catch {
      return '';
    }
  };
  // A wireless mouse has a battery too, whose scope is "Device".
  return (existsSync(supplies) ? readdirSync(supplies) : []).some(
    (supply) => read(supply, 'status') === 'Discharging' && read(supply, 'scope') !== 'Device',
  );
}
