// Where Plasma's window cannot be transparent, our plugin is handed the frames of an unseen window.
import type { LiveWallpaper, Placement, PlacementContext } from '../desktop';
import type { Connection } from '../x11/connection';
import { toPixels } from '../x11/pixels';
import { UnseenWindow } from '../x11/unseen-window';
import { onX11, WINDOW_OPTIONS } from '../x11/wallpaper-window';
import { FrameFiles } from './frame-files';
import { PLUGIN_CHANGE, WallpaperPlugin } from './plugin';

export const INTO_PLUGIN: LiveWallpaper = {
  technique: 'plasma-frames',
  canSpan: false,
  hidesIcons: false,
  warning: null,
  change: PLUGIN_CHANGE,
  open: onX11(placeInPlugin, { sharesMemory: true }),
};

async function placeInPlugin(x: Connection, context: PlacementContext): Promise<Placement> {
  const memory = await x.extension('shm');
  // With a compositor, the cheaper technique may work.
  await x.onCompositor(context.onLost);
  const plugin = await WallpaperPlugin.open(context);
  const windows = new Map<number, UnseenWindow>();
  const frames = new Map<number, FrameFiles>();

  return {
    windowOptions: WINDOW_OPTIONS,
    async place(window, display) {
      const unseen = windows.get(display.id) ?? (await UnseenWindow.of(x, window));
      windows.set(display.id, unseen);
      const size = toPixels(display.bounds, display);
      unseen.resize(size);
      let files = frames.get(display.id);
      if (!files?.hasSize(size)) {
        files?.destroy();
        files = new FrameFiles(x, memory, unseen, size, context.onFailed);
        frames.set(display.id, files);
      }
      await plugin.showOn(display, files.address);
    },
    isHidden: (display, isUnderWindows) => isUnderWindows || plugin.isAbsentFrom(display),
    async wipe(id) {
      await plugin.removeFrom(id);
      frames.get(id)?.destroy();
      frames.delete(id);
      windows.delete(id);
    },
    close: () => plugin.close(),
  };
}
