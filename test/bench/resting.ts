// What Oddshell costs when nobody sees it, and after a long day of shuffling.
import { setTimeout as sleep } from 'node:timers/promises';
import { DOZE_AFTER_MS } from '../../src/shared/stage-address';
import type { Cast } from './cast';
import { floorOf } from './costs';
import { atMost, detail, median } from './figure';
import { cpuMs, ownMb, pssMb } from './process-tree';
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
  await sleep(DOZE_AFTER_MS);
  const unseenPssMb = pssMb(subject.processes);
  detail('unseen', { pssMb: unseenPssMb, ownMb: ownMb(subject.processes) });
  const uncoveredMs = performance.now();
  cover.close();
  await subject.hear('frames', slug);
  const backInMs = performance.now() - uncoveredMs;
  await subject.end();
  return [
    ...paused,
    ...covered,
    atMost('unseen_memory_against_floor', unseenPssMb / (await floorOf(rig)).pssMb, 1),
    atMost('unseen_to_first_frame_ms', backInMs, 1000),
  ];
}

export async function covering(rig: Rig, cast: Cast) {
  const subject = await rig.livedIn(cast);
  const cover = await rig.display.openWindow('FULLSCREEN');
  const figures = await measureRest(subject, 'covered_desktop');
  cover.close();
  await subject.end();
  return figures;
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
    memory[`ownMbAt${swap}`] = ownMb(subject.processes);
  }
  await subject.end();
  detail('swapping', memory);
  return [
    atMost(
      'memory_growth_percent_swap_40_to_200',
      100 * (memory.ownMbAt200 / memory.ownMbAt40 - 1),
      10,
    ),
  ];
}

const PEAK_SAMPLE_MS = 100;

export async function peaking(rig: Rig, slugs: string[]) {
  const subject = await rig.wallpaper(slugs[0]);
  await subject.hear('frames', slugs[0]);
  await sleep(SETTLE_MS);
  const { processes } = subject;
  const startMb = ownMb(processes);
  let peakMb = startMb;
  const sampling = setInterval(() => (peakMb = Math.max(peakMb, ownMb(processes))), PEAK_SAMPLE_MS);
  for (let swap = 1; swap <= 40; swap += 1)
    await rig.desktop.send('setWallpaper', slugs[swap % slugs.length], null);
  await sleep(SETTLE_MS);
  clearInterval(sampling);
  detail('40 quick swaps', { startMb, peakMb, afterMb: ownMb(processes) });
  await subject.end();
  return [atMost('peak_memory_over_40_swaps_against_start', peakMb / startMb, 1.5)];
}

const SOAK_MINUTES = 30;

/** A wallpaper, left alone. Minutes 6 to 10 are set against the last five. */
export async function soaking(rig: Rig, [slug]: string[]) {
  const subject = await rig.wallpaper(slug);
  const samples = [];
  for (let minute = 1; minute <= SOAK_MINUTES; minute += 1) {
    await sleep(60_000);
    const { frames } = await subject.hear('frames', slug);
    samples.push(ownMb(subject.processes));
    detail(`soak: minute ${minute}`, { ownMb: samples[minute - 1], frames });
  }
  await subject.end();
  const growth = median(samples.slice(-5)) / median(samples.slice(5, 10)) - 1;
  return [atMost('memory_growth_percent_half_hour', 100 * growth, 5)];
}
