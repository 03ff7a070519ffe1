import type { JSX } from 'preact';
import { Backdrop } from './backdrop/backdrop';
import { CursorEffect } from './cursor/cursor-effect';
import { DropZone } from './install/drop-zone';
import { InstallSheet } from './install/install-sheet';
import { DesktopIcons } from './launchers/desktop-icons';
import { Dock } from './launchers/dock';
import { NoticeStack } from './notices/notice-stack';
import { QuestionSheet } from './notices/question-sheet';
import { Rail } from './rail/rail';
import { WallpaperSheet } from './shop/wallpaper-sheet';
import { WindowLayer } from './windows/window-layer';

export function Desktop(): JSX.Element {
  return (
    <main aria-label="Desktop">
      <Backdrop />
      <DesktopIcons />
      <Rail />
      <WindowLayer />
      <Dock />
      <NoticeStack />
      <InstallSheet />
      <WallpaperSheet />
      <QuestionSheet />
      <DropZone />
      <CursorEffect />
    </main>
  );
}
