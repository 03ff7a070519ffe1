import type { BrowserWindow, BrowserWindowConstructorOptions, Display } from 'electron';
import type { Rect } from '../../shared/geometry';

export interface Standing {
  bounds: Rect;
  isOnTop: boolean;
  /** A Wayland compositor has told us that no other window overlaps it. */
  isInTheClear: boolean;
}

/** One window system's way to keep a window above the desktop's icons, and below other programs. */
export interface Layer {
  windowOptions: BrowserWindowConstructorOptions;
  /** Whether the desktop shows through a window's corners. */
  isComposited(): Promise<boolean> | boolean;
  /** Shows the window on every workspace, and in no taskbar or switcher. Safe to repeat. */
  place(window: BrowserWindow, standing: Standing): Promise<void> | void;
  focus?(window: BrowserWindow): Promise<void>;
  /** These three are for a system of which Electron cannot ask such things. */
  move?(window: BrowserWindow, bounds: Rect): void;
  workAreaOf?(display: Display): Rect | undefined;
  isHidden?(window: BrowserWindow): boolean;
  close?(): void;
}

/** `onChange` says that windows must be placed again. */
export async function openLayer(onChange: () => void): Promise<Layer> {
  if (process.platform === 'darwin') return (await import('./macos/widgets')).macOsLayer;
  if (process.platform === 'win32') return (await import('./win32/widgets')).windowsLayer;
  if (process.env.SWAYSOCK) return (await import('./sway/widgets')).swayLayer(onChange);
  return (await import('./x11/widgets')).x11Layer(onChange);
}
