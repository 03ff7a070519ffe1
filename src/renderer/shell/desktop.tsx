import type { JSX } from 'preact';
import { Backdrop } from './backdrop/backdrop';
import { CursorEffect } from './cursor/cursor-effect';
import { DevLayer } from './dev/dev-layer';
import { DropZone } from './install/drop-zone';
import { FirstRun } from './first-run/first-run';
import { InstallSheet } from './install/install-sheet';
import { DesktopIcons } from './launchers/desktop-icons';
import { Dock } from './launchers/dock';
import { ContextMenu } from './menus/context-menu';
import { NoticeStack } from './notices/notice-stack';
import { QuestionSheet } from './notices/question-sheet';
import { Palette } from './palette/palette';
import { Rail } from './rail/rail';
import { PreviewBar } from './shop/preview';
import { WallpaperSheet } from './shop/wallpaper-sheet';
import { UpdateSheet } from './updates/update-sheet';
import { Switcher } from './windows/switcher';
import { WindowLayer } from './windows/window-layer';
import { WorkspaceSheet } from './workspace/workspace-sheet';

export function Desktop(): JSX.Element {
  return (
    <main aria-label="Oddshell window">
      <Backdrop />
      <DesktopIcons />
      <Rail />
      <FirstRun />
      <WindowLayer />
      <Dock />
      <DevLayer />
      <PreviewBar />
      <NoticeStack />
      <Switcher />
      <Palette />
      <ContextMenu />
      <WorkspaceSheet />
      <InstallSheet />
      <WallpaperSheet />
      <UpdateSheet />
      <QuestionSheet />
      <DropZone />
      <CursorEffect />
    </main>
  );
}
