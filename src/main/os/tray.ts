import { callMethod } from './dbus';

const BUS = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};

/** Electron makes a tray icon without a word where nothing shows one, as on stock GNOME. */
export async function hasTray(): Promise<boolean> {
  if (process.platform !== 'linux') return true;
  const answers = await Promise.allSettled([
    callMethod(BUS, 'NameHasOwner', 's', 'org.kde.StatusNotifierWatcher'),
    import('./x11/connection').then(({ Connection }) =>
      Connection.during((x) => x.isOwned('_NET_SYSTEM_TRAY_S0')),
    ),
  ]);
  return answers.some((answer) => answer.status === 'fulfilled' && answer.value === true);
}
