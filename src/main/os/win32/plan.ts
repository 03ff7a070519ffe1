// The decisions in putting a window behind Windows' desktop icons, apart from the calls.

/** A window handle. Zero is none. */
export type Handle = number;

const WS_CHILD = 0x4000_0000;
const WS_POPUP = 0x8000_0000;
const WS_FRAME_BITS = 0x00cf_0000;
const WS_EX_TOOLWINDOW = 0x80;
const WS_EX_LAYERED = 0x8_0000;
const WS_EX_NOREDIRECTIONBITMAP = 0x20_0000;
const WS_EX_NOACTIVATE = 0x800_0000;

/** How Explorer has arranged its windows. */
export interface Layout {
  progman: Handle;
  progmanExStyle: number;
  /** Progman's own children. */
  icons: Handle;
  innerWorker: Handle;
  /** The top-level WorkerW that follows the one holding the icons. */
  outerWorker: Handle;
}

export interface Styles {
  style: number;
  exStyle: number;
}

export interface Plan extends Styles {
  parent: Handle;
  isLayered: boolean;
  /** In the newer layout we go between these two siblings. */
  between?: { above: Handle; below: Handle };
}

/** 24H2 is told by this style, not by its build number. */
function isNewerLayout({ progmanExStyle }: Layout): boolean {
  return (progmanExStyle & WS_EX_NOREDIRECTIONBITMAP) !== 0;
}

/** The older layout keeps a closed window's last frame. In the newer, a repaint destroys WorkerW. */
export function needsRepaint(layout: Layout): boolean {
  return layout.outerWorker !== 0 && !isNewerLayout(layout);
}

/** Nothing while Explorer is still starting. */
export function planPlacement(layout: Layout, current: Styles): Plan | undefined {
  const style = ((current.style & ~WS_POPUP & ~WS_FRAME_BITS) | WS_CHILD) >>> 0;
  const exStyle = current.exStyle | WS_EX_NOACTIVATE | WS_EX_TOOLWINDOW;
  if (!isNewerLayout(layout)) {
    const parent = layout.outerWorker;
    return parent ? { parent, style, exStyle, isLayered: false } : undefined;
  }
  if (!layout.icons) return undefined;
  return {
    parent: layout.progman,
    style,
    exStyle: exStyle | WS_EX_LAYERED,
    isLayered: true,
    between: { above: layout.icons, below: layout.innerWorker },
  };
}

export interface SeenWindow {
  className: string;
  isVisible: boolean;
  isMinimized: boolean;
  /** On another virtual desktop, or a suspended Store app. */
  isCloaked: boolean;
  exStyle: number;
}

const DESKTOP_CLASSES = ['Progman', 'WorkerW'];

/** Overlays and tool windows often span the screen while showing next to nothing. */
export function hidesDesktop(window: SeenWindow): boolean {
  const { className, isVisible, isMinimized, isCloaked, exStyle } = window;
  const mayBeSeeThrough = (exStyle & (WS_EX_TOOLWINDOW | WS_EX_LAYERED)) !== 0;
  const isOnShow = isVisible && !isMinimized && !isCloaked;
  return isOnShow && !mayBeSeeThrough && !DESKTOP_CLASSES.includes(className);
}

/** Explorer's restart makes new windows, and its slideshow makes a new WorkerW. */
export function hasBeenRebuilt(before: Layout, now: Layout): boolean {
  const handles = ['progman', 'icons', 'innerWorker', 'outerWorker'] as const;
  return handles.some((name) => before[name] !== now[name]);
}
