import { withSessionBus } from '../dbus';
import type { Widgets } from '../desktop';
import { DOCK_WIDGETS } from '../x11/widgets';
import { isExtensionInstalled } from './extension';
import { isExtensionRunning } from './extension-link';

/** Desktop Icons NG, which Ubuntu has, and its fork for GTK 4. */
const ICONS_ON_THE_BUS = /^com\.(rastersoft|desktop)\.ding$/;

/** On Wayland, the icons' window takes every click, unless our extension tells where a widget may rise. */
export async function gnomeWaylandWidgets(): Promise<Widgets> {
  if (isExtensionRunning() || !(await hasIcons())) return DOCK_WIDGETS;
  const cure = isExtensionInstalled()
    ? "Oddshell's extension mends that, but it is not running. Log out and in again, and check that it is on in GNOME's Extensions."
    : `Turn on Oddshell's GNOME extension in Settings, or run "oddshell wallpaper extension install". Then log out and in again.`;
  const refusal = `A widget could not be clicked here, because GNOME's desktop icons take its clicks. ${cure}`;
  return { ...DOCK_WIDGETS, refusal };
}

async function hasIcons(): Promise<boolean> {
  const names = await withSessionBus((bus) => bus.listNames()).catch(() => []);
  return names.some((name) => ICONS_ON_THE_BUS.test(name));
}
