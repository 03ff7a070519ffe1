import type { OpenWatch } from '../desktop';
import { Connection } from './connection';
import { watchCovers } from './covers';
import { scaled } from './pixels';
import { watchPresses } from './presses';
import { watchShell } from './shell-changes';

/** X11, and as much of a Wayland session as XWayland sees. */
export const watchX11: OpenWatch = async ({ electron, onCovers, onRebuilt }) => {
  const x = await Connection.open();
  const scale = (): number => electron.screen.getPrimaryDisplay().scaleFactor;
  const stopCovers = await watchCovers(x, (windows) =>
    onCovers({ windows: windows.map((area) => scaled(area, 1 / scale())), includesWayland: false }),
  );
  const stopShell = await watchShell(x, onRebuilt);
  return {
    // Electron's own answer goes stale once the pointer leaves our windows.
    async pointer() {
      const pointer = await x.pointer();
      return { x: pointer.x / scale(), y: pointer.y / scale() };
    },
    onPress: (listener) =>
      watchPresses(({ x, y, isDown }) => listener({ x: x / scale(), y: y / scale(), isDown })),
    close() {
      stopCovers();
      stopShell();
      x.client.terminate();
    },
  };
};
