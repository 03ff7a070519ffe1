// https://wayland.app/protocols/ext-idle-notify-v1
import type { IdleClock } from '../desktop';
import { WaylandClient } from './client';

export const IDLE_PROTOCOL = 'ext_idle_notifier_v1';

const NOTIFIER = { getNotification: 1 };
const NOTIFICATION = { onIdled: 0 };
/** The compositor tells when input has stopped for this long, and when it starts again. */
const QUIET_MS = 1000;

/** The compositor itself counts no time while a window asks to keep the display on. */
export async function waylandIdleClock(): Promise<IdleClock> {
  const wayland = await WaylandClient.open();
  let lastInput: number | undefined;
  const args = [QUIET_MS, wayland.bind('wl_seat', 1)];
  wayland.create(wayland.bind(IDLE_PROTOCOL, 1), NOTIFIER.getNotification, args, (opcode) => {
    lastInput = opcode === NOTIFICATION.onIdled ? performance.now() - QUIET_MS : undefined;
  });
  return {
    async idleMs() {
      await wayland.caughtUp();
      return lastInput === undefined ? 0 : performance.now() - lastInput;
    },
    isKeptAwake: () => false,
  };
}
