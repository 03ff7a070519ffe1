// What a wallpaper and a lived-in desktop cost, against the floor. Each takes turns with the floor.
import { setTimeout as sleep } from 'node:timers/promises';
import { slugOf, type Cast } from './cast';
import { atLeast, atMost, detail, median } from './figure';
import type { Rig } from './rig';
import type { Subject } from './subject';

export async function costOf(label: string, starting: Subject | Promise<Subject>, slug?: string) {
  const subject = await starting;
  const measured = await subject.measure(slug);
  await subject.end();
  detail(label, measured);
  return measured;
}

export const floorOf = (rig: Rig) => costOf('floor', rig.floor(), 'floor');

export async function wallpaper(rig: Rig, { scenes }: Cast) {
  const slugs = scenes.map(slugOf);
  const runs = [];
  for (const slug of slugs) {
    runs.push({ floor: await floorOf(rig), ours: await costOf(slug, rig.wallpaper(slug), slug) });
  }
  const middle = (side: string, name: string) => median(runs.map((run) => run[side][name]));
  return [
    atMost('wallpaper_cpu_against_floor', middle('ours', 'cores') / middle('floor', 'cores'), 1.5),
    atMost(
      'wallpaper_memory_against_floor',
      middle('ours', 'pssMb') / middle('floor', 'pssMb'),
      1.1,
    ),
    atLeast('wallpaper_fps_slowest', Math.min(...runs.map(({ ours }) => ours.fps)), 29),
  ];
}

export async function desktop(rig: Rig, cast: Cast) {
  const slug = slugOf(cast.scenes[0]);
  const before = await floorOf(rig);
  const livedIn = await costOf('lived-in desktop', rig.livedIn(cast), slug);
  const filled = await costOf('filled by an app', rig.livedIn(cast, true));
  const floor = median([before.cores, (await floorOf(rig)).cores]);
  return [
    atMost('desktop_cpu_against_floor', livedIn.cores / floor, 4),
    atLeast('desktop_fps', livedIn.fps, 29),
    atMost('filled_desktop_cpu_against_floor', filled.cores / floor, 0.3),
  ];
}

const WIDGET_ROUNDS = 3;
const START_UP_MS = 10_000;

/** The wallpaper is paused: its own cost varies by more than the widgets' whole allowance. */
export async function widgets(rig: Rig, { scenes }: Cast) {
  const slug = slugOf(scenes[0]);
  const outside = await rig.starterWidgetsOutside('desk-clock', 'quick-note');
  const paused = async (preferences: object) => {
    const subject = await rig.wallpaper(slug, preferences);
    await subject.hear('frames', slug);
    await rig.desktop.send('controlWallpaper', 'pause');
    await sleep(START_UP_MS);
    return subject;
  };
  const added = [];
  for (let round = 0; round < WIDGET_ROUNDS; round += 1) {
    const alone = await costOf('a paused wallpaper', paused({}));
    const both = await costOf('with the clock and the note', paused({ widgets: outside }));
    added.push({ cores: both.cores - alone.cores, pssMb: both.pssMb - alone.pssMb });
  }
  return [
    atMost('desktop_widgets_cpu_percent', 100 * median(added.map(({ cores }) => cores)), 1),
    atMost('desktop_widgets_memory_mb', median(added.map(({ pssMb }) => pssMb)), 60),
  ];
}

/** `large` has four times the pixels. A frame is compared, since two cores may not keep the rate. */
export async function scaling(rig: Rig, large: Rig, { scenes }: Cast) {
  const slug = slugOf(scenes[0]);
  const usual = await costOf('1920x1080', rig.wallpaper(slug), slug);
  const fourfold = await costOf('3840x2160', large.wallpaper(slug), slug);
  const growth = fourfold.cores / fourfold.fps / (usual.cores / usual.fps);
  return [atMost('cpu_per_frame_2160_against_1080', growth, 4)];
}
