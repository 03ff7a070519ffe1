import type { JSX } from 'preact';
import { DropZone } from '../install/drop-zone';
import { InstallSheet } from '../install/install-sheet';
import { ContextMenu } from '../menus/context-menu';
import { NoticeStack } from '../notices/notice-stack';
import { QuestionSheet } from '../notices/question-sheet';
import { Palette } from '../palette/palette';
import { UpdateSheet } from '../updates/update-sheet';
import { Shop } from './shop';
import { WallpaperSheet } from './wallpaper-sheet';

/** The Shop in a window of its own, where no bundle runs. */
export function ShopWindow(): JSX.Element {
  return (
    <main class="shop-window themed" aria-label="Oddshell">
      <section aria-label="Shop">
        <Shop />
      </section>
      <NoticeStack />
      <Palette />
      <ContextMenu />
      <InstallSheet />
      <WallpaperSheet />
      <UpdateSheet />
      <QuestionSheet />
      <DropZone />
    </main>
  );
}
