// What a running scene costs, and whether it looks the same.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../support/cli';
import { atLeast, atMost, detail, median } from './figure';
import { SCREEN, type Rig } from './rig';

const PICTURES = path.join(ROOT, 'test-results', 'bench');
/** In one channel, out of 255. Antialiasing alone stays under this, except along thin lines. */
const VISIBLE_DIFFERENCE = 24;
const ON_SCREEN_MS = 250;

export async function drawing(rig: Rig, slugs: string[]) {
  const runs = [];
  for (const slug of slugs) {
    const baseline = await runAlone(rig, 'baseline', slug);
    const ours = await runAlone(rig, 'wallpaper', slug);
    const differingPercent = compare(baseline.picture, ours.picture);
    detail(`${slug}: picture`, { differingPercent });
    runs.push({ baseline, ours, differingPercent });
  }

  const inShell = [];
  const shell = await rig.shell(slugs[0]);
  await shell.hear('frames', slugs[0]);
  for (const [index, slug] of slugs.entries()) {
    await rig.desktop.send('open', slug);
    await shell.hear('frames', slug);
    const measured = await shell.measure(slug);
    detail(`${slug}: shell`, measured);
    inShell.push(measured.cpuMsAFrame / runs[index].baseline.cpuMsAFrame);
  }
  await shell.end();

  for (const side of ['baseline', 'ours'] as const) {
    const middle = (name: string) => [name, median(runs.map((run) => run[side][name]))];
    detail(`median: ${side}`, Object.fromEntries(['fps', 'cpuMsAFrame', 'pssMb'].map(middle)));
  }
  const ratio = (name: string) =>
    median(runs.map(({ baseline, ours }) => ours[name] / baseline[name]));
  return [
    atMost('cpu_per_frame_wallpaper', ratio('cpuMsAFrame'), 0.12),
    atMost('cpu_per_frame_shell', median(inShell), 0.2),
    atLeast(
      'scenes_at_29_fps',
      runs.filter(({ ours }) => ours.fps >= 29).length,
      Math.ceil(0.95 * slugs.length),
    ),
    atMost('memory_wallpaper', ratio('pssMb'), 0.9),
    atMost(
      'differing_pixels_percent_worst_scene',
      Math.max(...runs.map((run) => run.differingPercent)),
      1,
    ),
  ];
}

async function runAlone(rig: Rig, mode: 'baseline' | 'wallpaper', slug: string) {
  const subject = await rig[mode](slug);
  await subject.hear('posed', slug);
  await sleep(ON_SCREEN_MS);
  const picture = await rig.display.pixels();
  const measured = await subject.measure(slug);
  await subject.end();
  detail(`${slug}: ${mode}`, measured);
  savePicture(`${slug}.${mode}.ppm`, picture);
  return { ...measured, picture };
}

function compare(first: Buffer, second: Buffer) {
  let differing = 0;
  for (let at = 0; at < first.length; at += 4) {
    if (
      [0, 1, 2].some(
        (channel) => Math.abs(first[at + channel] - second[at + channel]) > VISIBLE_DIFFERENCE,
      )
    )
      differing += 1;
  }
  return (100 * differing) / (first.length / 4);
}

function savePicture(name: string, bgrx: Buffer) {
  const rgb = Buffer.alloc((bgrx.length / 4) * 3).map(
    (_, at) => bgrx[Math.floor(at / 3) * 4 + 2 - (at % 3)],
  );
  mkdirSync(PICTURES, { recursive: true });
  writeFileSync(
    path.join(PICTURES, name),
    Buffer.concat([Buffer.from(`P6 ${SCREEN.width} ${SCREEN.height} 255\n`), rgb]),
  );
}
