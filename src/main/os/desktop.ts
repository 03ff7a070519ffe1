import type { BrowserWindow, BrowserWindowConstructorOptions, Display } from 'electron';
import type { Point, Rect } from '../../shared/geometry';
import type { Technique } from '../../shared/wallpaper';
import type { DesktopChanges } from './changes';

/** One window system. All positions are in Electron's scaled pixels. */
export interface Platform {
  placement(technique: Technique, changes: DesktopChanges): Promise<Placement> | Placement;
  cursor(): Promise<Point> | Point;
  close(): void;
}

/** One technique for getting windows onto the desktop. */
export interface Placement {
  windowOptions: BrowserWindowConstructorOptions;
  /** Shows the window behind everything, on every pixel of the display. Safe to repeat. */
  place(window: BrowserWindow, display: Display): Promise<void> | void;
  /** For a technique that knows more of what can be seen than the windows in front can tell. */
  isHidden?(display: Display, isUnderWindows: boolean): boolean;
  /** The window has begun to show another scene. */
  sceneShown?(window: BrowserWindow, display: Display): Promise<void>;
  /** Removes what a window that has closed left on the desktop. */
  wipe?(displayId: number): Promise<void> | void;
  /** Called once its windows have closed. */
  close?(): Promise<void> | void;
}

export interface PlatformListener {
  /** The windows that are now in front of the desktop, and whether a Wayland compositor's own count. */
  onCovers(windows: Rect[], includesWayland?: boolean): void;
  /** A placement's `isHidden` has another answer. */
  onHiddenChanged(): void;
  /** The desktop was rebuilt, and our windows must be placed again. */
  onLost(): void;
}

export async function openPlatform(listener: PlatformListener): Promise<Platform> {
  if (process.platform === 'darwin') return (await import('./macos/wallpaper')).macOs();
  if (process.platform === 'win32') return (await import('./win32/wallpaper')).windows(listener);
  return (await import('./x11/watch')).linux(listener);
}
