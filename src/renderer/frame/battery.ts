import type { View } from './scheme-gaps';

/** What the standard has a computer with no battery say. */
const ON_THE_MAINS = { charging: true, chargingTime: 0, dischargingTime: Infinity, level: 1 };

/** Chromium has no permission, policy or switch for the battery, so a frame that a bundle makes still has it. */
export function hideBattery(view: View): void {
  const battery = Object.assign(new view.EventTarget(), ON_THE_MAINS);
  Reflect.set(view.Navigator.prototype, 'getBattery', () => view.Promise.resolve(battery));
}
