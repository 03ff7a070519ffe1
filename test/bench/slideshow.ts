// Whether a slideshow's start and its memory depend on the size of its folder.
import { execFileSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { oddshell } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { installWallpapers } from '../support/wallpapers';
import { atMost, detail, ratio } from './figure';
import { ownMb } from './process-tree';
import type { Rig } from './rig';

const [FEW, MANY] = [10, 10_000];
/** Memory is compared between the end of the first stretch of slides and the end of the last. */
const STRETCH = { slides: 20, count: 4 };
const SLIDE_MS = 1500;

export async function slideshow(rig: Rig) {
  const photos = makePhotos();
  const showsPhoto = async () => (await rig.display.colorAt(960, 540))[0] > 128;
  let made = 0;
  /** A new folder each time, since a slideshow that has run before knows where it had got to. */
  async function start(count: number) {
    const name = `photos-${(made += 1)}`;
    const folder = path.join(temporaryFolder(), name);
    mkdirSync(folder);
    for (let n = 0; n < count; n += 1)
      linkSync(photos[n % photos.length], path.join(folder, `IMG_${n}.jpg`));
    while (await showsPhoto()) await sleep(10);
    const startedMs = performance.now();
    await installWallpapers(rig.home, folder);
    const subject = await rig.wallpaper(name);
    while (!(await showsPhoto())) await sleep(10);
    return { name, subject, elapsedMs: performance.now() - startedMs };
  }
  async function timeToStart(count: number) {
    const { subject, elapsedMs } = await start(count);
    await subject.end();
    return elapsedMs;
  }
  async function memoryOf(count: number, stretches: number) {
    const { name, subject } = await start(count);
    await oddshell(rig.home, ['settings', name, 'shuffle=on']);
    const sizesMb = [];
    for (let stretch = 0; stretch < stretches; stretch += 1) {
      const samples = [];
      for (let slide = 0; slide < STRETCH.slides; slide += 1) {
        await rig.desktop.send('controlWallpaper', 'next');
        await sleep(SLIDE_MS);
        samples.push(ownMb(subject.processes));
      }
      // The least, since a sample may fall while a photo is being decoded.
      sizesMb.push(Math.min(...samples.slice(STRETCH.slides / 2)));
    }
    await subject.end();
    detail(
      `memory with ${count} photos`,
      Object.fromEntries(sizesMb.map((mb, at) => [`after${(at + 1) * STRETCH.slides}`, mb])),
    );
    return sizesMb;
  }

  const starting = await ratio(
    `start with ${MANY} photos`,
    () => timeToStart(MANY),
    () => timeToStart(FEW),
  );
  const few = await memoryOf(FEW, 2);
  const many = await memoryOf(MANY, STRETCH.count);
  return [
    atMost('start_10000_photos_against_10', starting, 2),
    atMost('memory_10000_photos_against_10', many[1] / few[1], 1.2),
    atMost('slideshow_memory_growth_percent', 100 * (many.at(-1) / many[0] - 1), 10),
  ];
}

/** Of 12 megapixels and some megabytes, as from a phone, and light in the middle. */
function makePhotos() {
  ensureProgram('ffmpeg', 'ffmpeg');
  const folder = temporaryFolder();
  const making = `-v error -f lavfi -i testsrc2=s=4000x3000:r=1,noise=alls=12:allf=t,drawbox=1800:1300:400:400:white:fill -q:v 5 -frames:v ${FEW}`;
  execFileSync('ffmpeg', [...making.split(' '), path.join(folder, '%d.jpg')]);
  return readdirSync(folder).map((name) => path.join(folder, name));
}
