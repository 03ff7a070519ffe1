import type { OsWatcher } from '../os/watcher';
import type { ScreensaverSystem } from './screensaver';
import type { Stages } from './stages';

const WAKING_INPUTS = new Set(['mouseDown', 'mouseWheel', 'rawKeyDown', 'keyDown', 'touchStart']);

export function screensaverSystem(stages: Stages, os: OsWatcher): ScreensaverSystem {
  return {
    idleMs: () => os.idleMs(),
    isBeingWatched: () => os.isBeingWatched(),
    isLocked: () => os.isLocked(),
    power: () => os.power,
    followPower: (listener) => os.followPower(listener),
    displays: () => os.displays().map(({ bounds }) => bounds),
    cover(bounds, showing, onWake) {
      const options = {
        title: 'Oddshell screensaver',
        ...bounds,
        fullscreen: true,
        focusable: true,
      };
      const stage = stages.open(showing, options);
      const { window } = stage;
      window.setAlwaysOnTop(true, 'screen-saver');
      window.webContents.on('input-event', (_, { type }) => WAKING_INPUTS.has(type) && onWake());
      window.on('closed', onWake);
      window.show();
      return stage;
    },
  };
}
