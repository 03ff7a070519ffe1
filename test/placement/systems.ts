// The desktop as the system itself reports it, from outside the program.
import { execFileSync } from 'node:child_process';
import type { Rect } from '../../src/shared/geometry';

export interface System {
  /** The windows on show, from the front to the back, by the numbers in `getMediaSourceId`. */
  stack(): Promise<{ id: number; bounds: Rect; isIcons: boolean }[]>;
  screenshot(file: string): void;
}

const LIST_ON_MAC = `ObjC.import('CoreGraphics');
  const list = $.CGWindowListCopyWindowInfo($.kCGWindowListOptionOnScreenOnly, 0);
  JSON.stringify(ObjC.deepUnwrap(ObjC.castRefToObject(list)))`;

interface MacWindow {
  kCGWindowNumber: number;
  kCGWindowOwnerName: string;
  kCGWindowLayer: number;
  kCGWindowBounds: Record<'X' | 'Y' | 'Width' | 'Height', number>;
}

const macOs: System = {
  async stack() {
    const json = execFileSync('osascript', ['-l', 'JavaScript', '-e', LIST_ON_MAC]).toString();
    return (JSON.parse(json) as MacWindow[]).map(({ kCGWindowBounds: box, ...window }) => ({
      id: window.kCGWindowNumber,
      bounds: { x: box.X, y: box.Y, width: box.Width, height: box.Height },
      isIcons: window.kCGWindowOwnerName === 'Finder' && window.kCGWindowLayer < 0,
    }));
  },
  screenshot: (file) => void execFileSync('screencapture', ['-x', file]),
};

const CAPTURE_ON_WINDOWS = `Add-Type -AssemblyName System.Windows.Forms, System.Drawing
  $screen = [Windows.Forms.Screen]::PrimaryScreen.Bounds
  $picture = New-Object Drawing.Bitmap $screen.Width, $screen.Height
  [Drawing.Graphics]::FromImage($picture).CopyFromScreen(0, 0, 0, 0, $screen.Size)
  $picture.Save($env:PICTURE)`;

const windows: System = {
  async stack() {
    const { default: koffi } = await import('koffi');
    const { boundsOf, describe } = await import('../../src/main/os/win32/user32');
    const next = koffi
      .load('user32.dll')
      .func('intptr_t __stdcall FindWindowExW(intptr_t, intptr_t, str16, str16)');
    // The wallpaper and the icons are both children, and a child lies in front of its parent.
    function inside(parent: number): number[] {
      const found: number[] = [];
      for (let id = next(parent, 0, null, null); id; id = next(parent, id, null, null))
        if (describe(id).isVisible) found.push(...inside(id), id);
      return found;
    }
    return inside(0).map((id) => ({
      id,
      bounds: boundsOf(id),
      isIcons: describe(id).className === 'SHELLDLL_DefView',
    }));
  },
  screenshot(file) {
    const env = { ...process.env, PICTURE: file };
    execFileSync('powershell', ['-NoProfile', '-Command', CAPTURE_ON_WINDOWS], { env });
  },
};

export const SYSTEMS: Partial<Record<NodeJS.Platform, System>> = { darwin: macOs, win32: windows };
