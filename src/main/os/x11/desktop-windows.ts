import type { Connection } from './connection';

const DEPTH_WITH_ALPHA = 32;

/** A window that lies under all others: a desktop's own, with its icons, or a wallpaper of ours. */
export interface DesktopWindow {
  id: number;
  /** The name that its program goes by, in lower case. */
  program: string;
  isOurs: boolean;
  hasAlpha: boolean;
}

/** Ours are marked, as another copy of Oddshell, such as the CLI, must know them too. */
export const OUR_MARK = '_ODDSHELL_WALLPAPER';
export const WIDGET_MARK = '_ODDSHELL_WIDGET';

/** From the bottom up. */
export async function desktopWindows(x: Connection): Promise<DesktopWindow[]> {
  const stack = await x.numbers(x.root, '_NET_CLIENT_LIST_STACKING');
  const looks = await Promise.all(stack.map((id) => describe(x, id).catch(() => undefined)));
  return looks.filter((look) => look !== undefined);
}

export async function isDesktopWindow(x: Connection, id: number): Promise<boolean> {
  const types = await x.numbers(id, '_NET_WM_WINDOW_TYPE');
  return types.includes(await x.atom('_NET_WM_WINDOW_TYPE_DESKTOP'));
}

async function describe(x: Connection, id: number): Promise<DesktopWindow | undefined> {
  if (!(await isDesktopWindow(x, id))) return undefined;
  const [[, program = ''], mark, { depth }] = await Promise.all([
    x.texts(id, 'WM_CLASS'),
    x.numbers(id, OUR_MARK),
    x.geometry(id),
  ]);
  return {
    id,
    program: program.toLowerCase(),
    isOurs: mark.length > 0,
    hasAlpha: depth === DEPTH_WITH_ALPHA,
  };
}
