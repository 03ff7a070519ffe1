import { app } from 'electron';
import type { Rect } from '../../../shared/geometry';
import type { Technique } from '../../../shared/wallpaper';
import type { DesktopChanges } from '../changes';
import { needsX11 } from '../outlook';
import { isWaylandSession } from '../survey';
import { Connection } from './connection';
import type { Placement, Platform, PlatformListener } from '../desktop';
import { intoBackdrop } from './into-backdrop';
import { watchCovers } from './covers';
import { belowIcons, overIcons } from './wallpaper-window';
import { watchDesktop } from './restarts';
import { GnomeLink } from '../gnome/extension-link';
import { onLayers } from '../wayland/layer-shell';
import { fromPixels, pixelScale } from './pixels';
import { underPlasmaPlugin } from '../plasma/wallpaper-plugin';

export interface Surroundings {
  x: Connection;
  listener: PlatformListener;
  changes: DesktopChanges;
}

/** Any other technique is a desktop window at the very bottom. */
const PLACEMENTS: Partial<
  Record<Technique, (around: Surroundings) => Promise<Placement> | Placement>
> = {
  backdrop: intoBackdrop,
  'plasma-plugin': underPlasmaPlugin,
  'layer-shell': onLayers,
  'over-icons': overIcons,
};

/** X11, and Wayland through XWayland. */
export async function linux(listener: PlatformListener): Promise<Platform> {
  const x = await openOwnDisplay();
  let x11Covers: Rect[] = [];
  const gnome = isWaylandSession() ? new GnomeLink(report) : undefined;
  function report(): void {
    listener.onCovers(gnome?.windows ?? x11Covers, gnome?.windows !== undefined);
  }
  const stopCovers = await watchCovers(x, (windows) => {
    x11Covers = windows.map(fromPixels);
    report();
  });
  const stopDesktop = await watchDesktop(x, () => listener.onLost());
  return {
    placement: (technique, changes) =>
      (PLACEMENTS[technique] ?? belowIcons)({ x, listener, changes }),
    // Electron's own answer goes stale once the pointer leaves our windows.
    async cursor() {
      const told = await gnome?.pointer();
      if (told) return told;
      const pointer = await x.pointer();
      return { x: pointer.x / pixelScale(), y: pointer.y / pixelScale() };
    },
    close() {
      stopCovers();
      stopDesktop();
      gnome?.close();
      x.client.terminate();
    },
  };
}

/** The X server that our windows are on. */
export async function openOwnDisplay(): Promise<Connection> {
  const isOnX11 =
    process.env.DISPLAY && app.commandLine.getSwitchValue('ozone-platform') !== 'wayland';
  const x = isOnX11 && (await Connection.open().catch(() => undefined));
  if (x) return x;
  throw needsX11();
}
