// What a wallpaper costs when nobody sees it, and after a long day of shuffling.
import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, detail } from './figure';
import { cpuMs, pssMb } from './process-tree';
import type { Rig } from './rig';
import type { Subject } from './subject';

const SETTLE_MS = 3000;
const REST_MS = 10_000;

export async function resting(rig: Rig, [slug]: string[]) {
  const subject = await rig.wallpaper(slug);
  await subject.hear('frames', slug);
  await rig.desktop.send('controlWallpaper', 'pause');
  const paused = await measureRest(subject, 'paused');
  await rig.desktop.send('controlWallpaper', 'resume');
  const cover = await rig.display.openWindow('FULLSCREEN');
  const covered = await measureRest(subject, 'covered');
  cover.close();
  // It must have been resting, not dead.
  await subject.hear('frames', slug);
  await subject.end();
  return [...paused, ...covered];
}

async function measureRest(subject: Subject, state: string) {
  await sleep(SETTLE_MS);
  const { processes } = subject;
  let reports = 0;
  const stopCounting = subject.said.on(() => (reports += 1));
  const before = cpuMs(processes);
  await sleep(REST_MS);
  stopCounting();
  return [
    atMost(`cpu_percent_${state}`, (100 * (cpuMs(processes) - before)) / REST_MS, 1),
    atMost(`frames_${state}`, reports, 0),
  ];
}

export async function swapping(rig: Rig, slugs: string[]) {
  const subject = await rig.wallpaper(slugs[0]);
  await subject.hear('frames', slugs[0]);
  const memory: Record<string, number> = {};
  for (let swap = 1; swap <= 200; swap += 1) {
    await rig.desktop.send('setWallpaper', slugs[swap % slugs.length], null);
    if (swap !== 40 && swap !== 200) continue;
    await sleep(SETTLE_MS);
    memory[`pssMbAt${swap}`] = pssMb(subject.processes);
  }
  await subject.end();
  detail('swapping', memory);
  return [
    atMost(
      'memory_growth_percent_swap_40_to_200',
      100 * (memory.pssMbAt200 / memory.pssMbAt40 - 1),
      10,
    ),
  ];
}
