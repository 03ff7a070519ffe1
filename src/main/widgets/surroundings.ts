import { screen, type BrowserWindow, type Display } from 'electron';
import type { Rect } from '../../shared/geometry';
import { DISPLAY_EVENTS } from '../os/displays';
import { isCovered } from '../wallpaper/pause-rules';
import { openPlatform } from '../os/desktop';
import { watchPower } from '../os/electron/power';
import { openLayer, type Layer } from '../os/widget-layer';
import { overlap, type Screen } from './spots';

/** The real desktop, watched for as long as a widget is on it. */
export interface Surroundings {
  layer: Layer;
  screenOf(display: Display): Screen;
  /** The primary one first. */
  screens(): [Screen, ...Screen[]];
  place(window: BrowserWindow, bounds: Rect, isOnTop: boolean): Promise<void> | void;
  canSee(window: BrowserWindow, bounds: Rect, isOnTop: boolean): boolean;
  close(): void;
}

export async function openSurroundings(onChange: () => void): Promise<Surroundings> {
  let covers = { windows: [] as Rect[], includesWayland: false };
  let power = { isAsleep: false, isLocked: false };
  const layer = await openLayer(onChange);
  const platform = await openPlatform({
    onLost: onChange,
    onHiddenChanged: onChange,
    onCovers(windows, includesWayland = false) {
      const before = JSON.stringify(covers);
      covers = { windows, includesWayland };
      if (JSON.stringify(covers) !== before) onChange();
    },
  });
  const stopPower = watchPower((change) => {
    power = { ...power, ...change };
    onChange();
  });
  const displays: NodeJS.EventEmitter = screen;
  for (const event of DISPLAY_EVENTS) displays.on(event, onChange);
  const screenOf = (display: Display): Screen => ({
    ...display,
    workArea: layer.workAreaOf?.(display) ?? display.workArea,
  });

  return {
    layer,
    screenOf,
    screens() {
      const primary = screen.getPrimaryDisplay();
      return [
        screenOf(primary),
        ...screen
          .getAllDisplays()
          .filter(({ id }) => id !== primary.id)
          .map(screenOf),
      ];
    },
    place(window, bounds, isOnTop) {
      const isOverlapped = covers.windows.some((cover) => overlap(cover, bounds));
      const isInTheClear = covers.includesWayland && !isOverlapped;
      return layer.place(window, { bounds, isOnTop, isInTheClear });
    },
    canSee(window, bounds, isOnTop) {
      const isHidden =
        layer.isHidden?.(window) ?? (!isOnTop && isCovered(bounds, covers.windows, 0));
      return !power.isAsleep && !power.isLocked && !isHidden;
    },
    close() {
      for (const event of DISPLAY_EVENTS) displays.off(event, onChange);
      stopPower();
      platform.close();
      layer.close?.();
    },
  };
}
