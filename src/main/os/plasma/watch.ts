import source from '../../../../resources/kwin-scripts/watch.js?raw';
import type { Point, Rect } from '../../../shared/geometry';
import type { OpenWatch } from '../desktop';
import { scaled } from '../x11/pixels';
import { runKWinScript } from './kwin-script';

interface News {
  windows?: Rect[];
  pointer: Point;
  /** Of all the displays together. */
  screenWidth: number;
}

/** Plasma 6 on Wayland. */
export const watchThroughKWin: OpenWatch = async ({ electron: { screen }, onCovers }) => {
  let lastPointer = { x: 0, y: 0 };
  const close = await runKWinScript(source, (news) => {
    const { windows, pointer, screenWidth } = news as News;
    // KWin's pixels are Electron's only if the user lets X11 programs scale themselves.
    const rightEdges = screen.getAllDisplays().map(({ bounds }) => bounds.x + bounds.width);
    const scale = Math.max(...rightEdges) / screenWidth;
    lastPointer = { x: pointer.x * scale, y: pointer.y * scale };
    if (windows)
      onCovers({ windows: windows.map((area) => scaled(area, scale)), includesWayland: true });
  });
  // KWin tells a script of no clicks.
  return { pointer: () => lastPointer, onPress: null, close };
};
