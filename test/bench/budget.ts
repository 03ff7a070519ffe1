// What the default budget makes of a busy desktop, and of a page that is too heavy.
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_PREFERENCES } from '../../src/shared/preferences';
import { folderOf, installWallpapers, lively } from '../support/wallpapers';
import { slugOf, type Cast } from './cast';
import { costOf, floorOf } from './costs';
import { atLeast, atMost } from './figure';
import type { Rig } from './rig';
import type { Subject } from './subject';

/** Time for two steps down. */
const SETTLE_MS = 25_000;

const SPINNER = `let frames = 0;
  (function frame() {
    for (const end = performance.now() + 28; performance.now() < end; );
    document.querySelector('h1').textContent = frames += 1;
    console.log('BENCH frames spinner ' + frames);
    requestAnimationFrame(frame);
  })();`;

async function settled(starting: Promise<Subject>) {
  const subject = await starting;
  await sleep(SETTLE_MS);
  return subject;
}

export async function budgeting(rig: Rig, cast: Cast) {
  const { budget } = DEFAULT_PREFERENCES;
  const floor = await floorOf(rig);
  const desktop = settled(rig.livedIn(cast, false, { budget }));
  const livedIn = await costOf('lived-in, with the budget', desktop, slugOf(cast.scenes[0]));
  await installWallpapers(rig.home, folderOf(lively({ Title: 'Spinner' }, {}, SPINNER)));
  const page = await costOf(
    'a page that spins',
    settled(rig.wallpaper('spinner', { budget })),
    'spinner',
  );
  return [
    atMost('budgeted_desktop_cpu_against_floor', livedIn.cores / floor.cores, 3.5),
    atMost('budgeted_spinning_page_cores', page.cores, 0.5),
    atLeast('budgeted_spinning_page_fps', page.fps, 9),
  ];
}
