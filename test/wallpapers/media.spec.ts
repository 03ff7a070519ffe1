import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureFile, ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { cpuMs, pssMb, treeOf } from '../bench/process-tree';
import { png } from '../support/bundles';
import { BIN } from '../support/cli';
import type { Desktop } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';
import { fileOf, folderOf, installWallpapers, lively, media } from '../support/wallpapers';
import { expect, runAsWallpaper, test } from './fixture';

const MEASURE_MS = 5000;
const processesOf = (desktop: Desktop) => treeOf(desktop.electron.process().pid ?? 0);

async function coresOf(desktop: Desktop) {
  const processes = processesOf(desktop);
  const before = cpuMs(processes);
  await sleep(MEASURE_MS);
  return (cpuMs(processes) - before) / MEASURE_MS;
}

function film(args: string, name: string) {
  ensureProgram('ffmpeg', 'ffmpeg');
  const file = path.join(temporaryFolder(), name);
  execFileSync('ffmpeg', [
    ...`-v error -f lavfi -i ${args} -preset ultrafast -pix_fmt yuv420p`.split(' '),
    file,
  ]);
  return file;
}

test('a video of 2 GB is installed and verified in under 300 MB, and played from the disk', async ({
  desktop,
  screen,
}) => {
  ensureFile('/usr/bin/time', ['time']);
  const file = film('testsrc2=s=1280x720:d=20 -qp 0 -movflags +faststart', 'Long.mp4');
  // A box that players skip, up to the end of the file.
  appendFileSync(file, Buffer.from('\0\0\0\0free', 'latin1'));
  truncateSync(file, 2 ** 31 + 1);
  for (const args of [['install', '--yes', file], ['verify']]) {
    const report = path.join(temporaryFolder(), 'peak');
    execFileSync('/usr/bin/time', ['-o', report, '-f', '%M', process.execPath, BIN, ...args], {
      env: { ...process.env, ODDSHELL_HOME: desktop.home },
    });
    const peakMb = Number(readFileSync(report, 'utf8')) / 1024;
    console.log(`${args[0]}: ${Math.round(peakMb)} MB`);
    expect(peakMb).toBeLessThan(300);
  }

  Object.assign(desktop.env, screen.env);
  await runAsWallpaper(desktop, 'long');
  await expect
    .poll(() => desktop.evaluateAt('long.scene', `document.querySelector('video').currentTime`))
    .toBeGreaterThan(8);
  const playingMb = pssMb(processesOf(desktop));
  console.log(`playing: ${Math.round(playingMb)} MB`);
  expect(playingMb).toBeLessThan(600);
});

for (const [name, sound] of [
  ['a silent video', ''],
  ['one with sound', ' -f lavfi -i sine=d=2'],
]) {
  test(`${name} loops with no gap`, async ({ desktop, screen }) => {
    await installWallpapers(desktop.home, film(`testsrc2=s=640x360:r=30:d=2${sound}`, 'Loop.mp4'));
    Object.assign(desktop.env, screen.env);
    await runAsWallpaper(desktop, 'loop');
    const page = await desktop.electron.firstWindow();
    const gapsMs = await page.evaluate<number[]>(`new Promise((done) => {
      const video = document.querySelector('video'), gaps = [];
      let last;
      video.requestVideoFrameCallback(function shown(_, frame) {
        if (frame.mediaTime < last?.mediaTime) gaps.push(frame.expectedDisplayTime - last.expectedDisplayTime);
        last = frame;
        if (gaps.length < 5) video.requestVideoFrameCallback(shown); else done(gaps.sort((a, b) => a - b));
      }); })`);
    console.log(`from the last frame to the first: ${gapsMs.map(Math.round).join(', ')} ms`);
    // A frame is 33 ms, and the display's refresh can add 17.
    expect(gapsMs[2]).toBeLessThan(55);
  });
}

test('a picture, and a busy page or a GIF that is paused, cost under 1% of a core', async ({
  desktop,
  screen,
}) => {
  const busy = `const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), { width: 900, height: 500 }));
    const paint = () => Object.assign(canvas.getContext('2d'), { fillStyle: '#' + (100 + Math.random() * 899 | 0) }).fillRect(0, 0, 900, 500);
    setInterval(paint, 5);
    (function draw() { paint(); requestAnimationFrame(draw); })();
    (function wait() { paint(); setTimeout(wait); })();
    document.querySelector('h1').animate({ opacity: [0, 1] }, { duration: 500, iterations: Infinity });
    document.body.append(Object.assign(document.createElement('video'), { src: 'a.webm', loop: true, autoplay: true }));`;
  await installWallpapers(
    desktop.home,
    fileOf('Still.png', png(1280, 720, [0, 0, 255])),
    fileOf('Blink.gif', media('loop.gif')),
    folderOf(lively({}, {}, busy, { 'a.webm': media('loop.webm') })),
  );
  const client = await runAsWallpaper(desktop, 'still');
  async function expectRest(name: string) {
    let cores = 1;
    await expect
      .poll(async () => (cores = await coresOf(desktop)), { timeout: 30_000 })
      .toBeLessThan(0.01);
    console.log(`${name}: ${cores} cores`);
  }
  await expectRest('a picture');

  for (const slug of ['blink', 'tide']) {
    await client.send('setWallpaper', slug, null);
    const before = await screen.colorAt(300, 300);
    await expect.poll(() => screen.colorAt(300, 300), { intervals: [70] }).not.toEqual(before);
    await client.send('controlWallpaper', 'pause');
    await expectRest(`${slug}, paused`);
  }
});

for (const name of ['still.webp', 'loop.mp4']) {
  test(`\`pack\` makes a scene of ${name} that ODD accepts, and that draws`, async ({
    desktop,
  }) => {
    const out = path.join(temporaryFolder(), 'out.wp');
    const packed = await desktop.cli(
      'pack',
      fileOf(`Моё ${name}`, media(name)),
      '--out',
      out,
      '--strict',
      '--json',
    );
    expect(packed.lines).toMatchObject([{ ok: true, type: 'scene', warnings: [] }]);
    const [{ slug, name: title }] = (await desktop.cli('install', out, '--yes', '--json')).lines;
    await desktop.startWith([], { scene: slug });
    const stage = await desktop.hostOf(title);
    // The scene's own drawing, without the still behind it.
    const color = `__odd.debug.picture().then(async (src) => { const image = Object.assign(new Image(), { src }); await image.decode();
      const pen = new OffscreenCanvas(1, 1).getContext('2d'); pen.drawImage(image, 0, 0, 1, 1);
      return [...pen.getImageData(0, 0, 1, 1).data].map((part) => Math.round(part / 255)).join(''); })`;
    for (const wanted of name.endsWith('mp4') ? ['1001', '0101'] : ['1001'])
      await expect.poll(() => stage.evaluate(color), { intervals: [70] }).toBe(wanted);
  });
}
