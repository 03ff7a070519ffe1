// Kept small, so that the still is on its way while Pixi loads.
import type { Renderer } from '../../shared/preferences';
import { Still } from './still';

const address = new URLSearchParams(location.search);
const still = new Still();
const shown = still.show(address.get('still') ?? '', address.get('color') ?? undefined);

void Promise.all([import('./boot'), shown]).then(([{ boot }]) =>
  boot(address.get('renderer') as Renderer, still),
);
