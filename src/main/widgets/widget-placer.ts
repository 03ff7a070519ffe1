import type { BrowserWindow, Display } from 'electron';
import type { Rect } from '../../shared/geometry';
import { isCovered, overlap } from '../os/covers';
import type { WidgetLayer } from '../os/desktop';
import type { OsWatcher } from '../os/watcher';
import type { Screen } from './spots';

/** Puts widgets' windows on the real desktop, which it follows for as long as one is there. */
export interface WidgetPlacer {
  layer: WidgetLayer;
  screenOf(display: Display): Screen;
  /** The primary one first. */
  screens(): [Screen, ...Screen[]];
  place(window: BrowserWindow, bounds: Rect, isOnTop: boolean): Promise<void> | void;
  canSee(window: BrowserWindow, bounds: Rect, isOnTop: boolean): boolean;
  close(): Promise<void>;
}

export async function openWidgetPlacer(os: OsWatcher, onChange: () => void): Promise<WidgetPlacer> {
  const layer = await (await os.desktop()).widgets.open(onChange, os.electron);
  const stopFollowing = await os.follow(onChange);
  const screenOf = (display: Display): Screen => ({
    ...display,
    workArea: layer.workAreaOf?.(display) ?? display.workArea,
  });

  return {
    layer,
    screenOf,
    screens() {
      const [primary, ...others] = os.displays();
      return [screenOf(primary), ...others.map(screenOf)];
    },
    place(window, bounds, isOnTop) {
      const { windows, includesWayland } = os.covers;
      const isInTheClear = includesWayland && !windows.some((cover) => overlap(cover, bounds));
      return layer.place(window, { bounds, isOnTop, isInTheClear });
    },
    canSee(window, bounds, isOnTop) {
      const isHidden =
        layer.isHidden?.(window) ?? (!isOnTop && isCovered(bounds, os.covers.windows, 0));
      return !os.power.isAsleep && !os.power.isLocked && !isHidden;
    },
    async close() {
      stopFollowing();
      await layer.close?.();
    },
  };
}
