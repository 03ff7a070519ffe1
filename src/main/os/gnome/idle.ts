import { callMethod } from '../dbus';
import type { OpenIdleClock } from '../desktop';

const IDLE_MONITOR = {
  destination: 'org.gnome.Mutter.IdleMonitor',
  path: '/org/gnome/Mutter/IdleMonitor/Core',
  interface: 'org.gnome.Mutter.IdleMonitor',
};
const SESSION_MANAGER = {
  destination: 'org.gnome.SessionManager',
  path: '/org/gnome/SessionManager',
  interface: 'org.gnome.SessionManager',
};
const INHIBIT_IDLE = 8;

export const mutterIdleClock: OpenIdleClock = () => ({
  idleMs: async () => Number(await callMethod(IDLE_MONITOR, 'GetIdletime')),
  // A shell that was started by hand has no session manager.
  isKeptAwake: () =>
    callMethod(SESSION_MANAGER, 'IsInhibited', 'u', INHIBIT_IDLE).then(Boolean, () => false),
});
