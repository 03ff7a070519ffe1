// Kept small, so that the still is on its way while Pixi loads.
import type { Renderer } from '../../shared/preferences';
import { DOZING_PARAMETER, PLAYER } from '../../shared/stage-address';
import { onShellMessage } from '../frame/shell-link';
import { Still } from './still';
import { letDisplaySleep } from './wake-lock';

letDisplaySleep(window);

const address = new URLSearchParams(location.search);
const still = new Still(address.get('renderer') === 'canvas');
const showStill = (): Promise<void> =>
  still.show(address.get('still') ?? '', address.get('color') ?? undefined);
const isPlayer = address.get('renderer') === PLAYER;
// An imported wallpaper's still may have to be drawn first, so it is asked for only when needed.
const shown = isPlayer && !address.has(DOZING_PARAMETER) ? undefined : showStill();

async function untilWanted(): Promise<void> {
  await new Promise<unknown>((wake) => {
    onShellMessage('launch', wake);
    onShellMessage('settings', ({ paused }) => paused || wake(null));
  });
  // A scene can make the page reload itself, and that one must not wait.
  address.delete(DOZING_PARAMETER);
  history.replaceState(null, '', `?${address.toString()}`);
}

void Promise.resolve(address.has(DOZING_PARAMETER) && untilWanted()).then(async () => {
  if (isPlayer) return (await import('./player/boot')).boot(still.canvas, showStill);
  const [{ boot }] = await Promise.all([import('./boot'), shown]);
  await boot(address.get('renderer') as Renderer, still);
});
