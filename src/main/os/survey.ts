import { messageOf } from '../../shared/errors';
import { outputOf } from '../system/output-of';
import { WaylandClient } from './wayland/client';
import { backdropPixmap } from './x11/backdrop';
import { Connection } from './x11/connection';
import { desktopWindows, type DesktopWindow } from './x11/desktop-windows';
import { monitors } from './x11/monitors';

export const NEEDS_X11 =
  'A live wallpaper, or a widget on your desktop, needs X11 or XWayland. Start Oddshell with --ozone-platform=x11. A still needs neither.';

/** What is really running. Every decision about the desktop is made from this. */
export interface Survey {
  platform: NodeJS.Platform;
  /** What the desktop calls itself, in XDG_CURRENT_DESKTOP. */
  name: string;
  /** What the Wayland compositor offers, or null outside a Wayland session. */
  protocols: string[] | null;
  isSway: boolean;
  /** The desktop's own lowest X11 window, which holds its icons. */
  icons?: Pick<DesktopWindow, 'program' | 'hasAlpha'>;
  hasBackdrop: boolean;
  isComposited: boolean;
  monitorCount: number;
  /** False under a window manager that would treat a wallpaper as any other window. */
  knowsDesktopWindows: boolean;
  /** Why none of our windows can be placed: the X server or the compositor did not answer. */
  obstacle?: string;
}

const versions = new Map<string, number[]>();

export async function surveyDesktop(): Promise<Survey> {
  const { platform, env } = process;
  const bare: Survey = {
    platform,
    name: env.XDG_CURRENT_DESKTOP ?? '',
    protocols: null,
    isSway: Boolean(env.SWAYSOCK),
    hasBackdrop: false,
    isComposited: true,
    monitorCount: 1,
    knowsDesktopWindows: true,
  };
  if (platform !== 'linux') return bare;
  const [wayland, x11] = await Promise.all([surveyWayland(), surveyX11()]);
  return { ...bare, ...wayland, ...x11 };
}

/** The major and the minor number, or none if the program does not say. */
export async function versionOf(program: string): Promise<number[]> {
  const version =
    versions.get(program) ??
    /(\d+)\.(\d+)/
      .exec(await outputOf(program, '--version'))
      ?.slice(1)
      .map(Number);
  if (version) versions.set(program, version);
  return version ?? [];
}

async function surveyX11(): Promise<Partial<Survey>> {
  if (!process.env.DISPLAY) return { obstacle: NEEDS_X11 };
  return Connection.during(async (x) => {
    const supported = await x.numbers(x.root, '_NET_SUPPORTED');
    return {
      icons: (await desktopWindows(x)).find(({ isOurs }) => !isOurs),
      hasBackdrop: (await backdropPixmap(x)) !== undefined,
      isComposited: await x.isComposited(),
      // A remote X server may have no RandR, and is then one screen.
      monitorCount: await monitors(x).then(
        ({ length }) => length,
        () => 1,
      ),
      knowsDesktopWindows:
        supported.length === 0 || supported.includes(await x.atom('_NET_WM_WINDOW_TYPE_DESKTOP')),
    };
  }).catch(() => ({ obstacle: NEEDS_X11 }));
}

/** Our own windows are X11's even in a Wayland session, so it is the session that decides. */
async function surveyWayland(): Promise<Partial<Survey>> {
  const { XDG_SESSION_TYPE: session, WAYLAND_DISPLAY: socket } = process.env;
  if (session !== 'wayland' && (session === 'x11' || !socket)) return {};
  try {
    return { protocols: await WaylandClient.listProtocols() };
  } catch (error) {
    return {
      protocols: [],
      obstacle: `Your Wayland compositor did not answer (${messageOf(error)}). Check WAYLAND_DISPLAY, or start Oddshell from your desktop's own menu.`,
    };
  }
}
