import { outputOf } from '../system/output-of';
import { WaylandClient } from './wayland/client';
import { backdropPixmap } from './x11/backdrop';
import { Connection } from './x11/connection';
import { desktopWindows, type DesktopWindow } from './x11/desktop-windows';

/** What is really running on a Linux desktop. */
export interface Survey {
  /** What the Wayland compositor offers, or null in an X11 session. */
  protocols: string[] | null;
  /** The desktop's own lowest window, which holds its icons. */
  icons?: Pick<DesktopWindow, 'program' | 'hasAlpha'> & { version: number[] };
  hasBackdrop: boolean;
  /** False under a window manager that would treat a wallpaper as any other window. */
  knowsDesktopWindows: boolean;
}

/** These draw their desktops differently in later versions. */
const VERSIONED = ['xfdesktop', 'plasmashell'];
const versions = new Map<string, number[]>();

/** Our own windows are X11's even in a Wayland session, so it is the session that decides. */
export function isWaylandSession(env: NodeJS.ProcessEnv = process.env): boolean {
  const { XDG_SESSION_TYPE: session, WAYLAND_DISPLAY: socket } = env;
  return session === 'wayland' || (session !== 'x11' && Boolean(socket));
}

/** Rejects if there is no X server. */
export function surveyDesktop(): Promise<Survey> {
  return Connection.during(async (x) => {
    const icons = (await desktopWindows(x)).find(({ isOurs }) => !isOurs);
    const supported = await x.numbers(x.root, '_NET_SUPPORTED');
    return {
      protocols: isWaylandSession() ? await protocols().catch(() => []) : null,
      icons: icons && {
        ...icons,
        version: VERSIONED.includes(icons.program) ? await versionOf(icons.program) : [],
      },
      hasBackdrop: (await backdropPixmap(x)) !== undefined,
      knowsDesktopWindows:
        supported.length === 0 || supported.includes(await x.atom('_NET_WM_WINDOW_TYPE_DESKTOP')),
    };
  });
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

async function protocols(): Promise<string[]> {
  const client = await WaylandClient.open();
  client.close();
  return [...client.globals.values()];
}
