import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isTemporary } from '../../src/main/system/temporaries';
import { BIN, oddshell } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { fileOf, installWallpapers, lively, media, zipOf } from '../support/wallpapers';
import type { ManagedDisplay } from '../support/x11';
import { expect, runAsWallpaper, test } from '../wallpapers/fixture';

test.skip(process.platform !== 'linux', 'It looks at an X display, and installs ffmpeg with apt');

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const fixture = (name: string) => fileOf(name, media(name));
const scratchIn = (home: string) => readdirSync(home).filter(isTemporary);

function ffmpeg(args: string, name: string) {
  const file = path.join(temporaryFolder(), name);
  execFileSync('ffmpeg', ['-v', 'error', ...args.split(' '), file]);
  return file;
}

/** Minutes' work for ffmpeg, and none to make. */
const endlessAvi = () =>
  ffmpeg(`-stream_loop 9000 -i ${fixture('loop.avi')} -c copy`, 'Endless.avi');

/** Polled briskly, as a fixture that moves is red for half of each second. */
async function expectColor(screen: ManagedDisplay, x: number, color: number[], slack = 12) {
  const distance = async () =>
    Math.max(...(await screen.colorAt(x, 360)).map((level, at) => Math.abs(level - color[at])));
  await expect.poll(distance, { intervals: [70] }).toBeLessThanOrEqual(slack);
}

test('pictures that Chromium lacks show the right way up, and obey their settings', async ({
  desktop,
  screen,
}) => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><path d="M0 0h2v1H0" fill="red"/><path d="M2 0h2v1H2" fill="blue"/></svg>';
  await installWallpapers(
    desktop.home,
    fileOf('heic.jpg', media('sideways.heic')),
    fileOf('jxl', media('still.jxl')),
    fileOf('tiff.tif', media('sideways.tiff')),
    fileOf('wide.svg', svg),
  );
  const client = await runAsWallpaper(desktop, 'heic');
  for (const [slug, right] of Object.entries({ heic: BLUE, jxl: RED, tiff: BLUE, wide: BLUE })) {
    await client.send('setWallpaper', slug, null);
    await expectColor(screen, 1000, right);
    await expectColor(screen, 200, RED);
  }
  expect(
    readdirSync(path.join(desktop.home, 'previews')).filter((name) => name.endsWith('.decoded')),
  ).toHaveLength(3);

  await desktop.cli('settings', 'wide', 'cropX=0', 'brightness=50');
  await expectColor(screen, 1000, [128, 0, 0]);
  await desktop.cli('settings', 'tiff', 'fit=centre', 'blurredFill=on');
  await client.send('setWallpaper', 'tiff', null);
  await expectColor(screen, 1100, [0, 0, 191]);
});

test('videos that would not play rightly are converted, once', async ({ desktop, screen }) => {
  const page =
    '<body style="margin:0"><video src="sky.mp4" autoplay loop muted style="width:100%">';
  const zipped = zipOf(lively({}, {}, '', { 'index.html': page, 'sky.mp4': media('hevc.mp4') }));
  const files = [...['loop.avi', 'rgb.mp4', 'hdr.webm'].map(fixture), zipped];
  await installWallpapers(desktop.home, fixture('still.jpg'));
  const client = await runAsWallpaper(desktop, 'still');
  const h264 = { codec: 'avc1.64001e', width: 64, height: 36, isHdr: false };
  expect(await client.send('canPlay', h264)).toBe(true);
  expect(await client.send('canPlay', { ...h264, codec: 'hvc1.1.6.L93.90' })).toBe(false);

  const first = await oddshell(desktop.home, ['install', '--yes', ...files]);
  expect([first.code, first.stderr.match(/100%/g)?.length]).toEqual([0, 4]);
  for (const slug of ['loop', 'rgb', 'hdr', 'tide']) {
    await client.send('setWallpaper', slug, null);
    await expectColor(screen, 640, RED, slug === 'hdr' ? 40 : 12);
  }
  const again = await oddshell(desktop.home, ['install', '--yes', ...files]);
  expect([again.code, again.stderr, scratchIn(desktop.home)]).toEqual([0, '', []]);
});

test('a conversion shows its progress, and cancelling it leaves nothing', async ({ desktop }) => {
  const file = endlessAvi();
  await desktop.startWith([]);
  await desktop.drop(desktop.page.locator('.backdrop'), file);
  await expect(desktop.sheet).toContainText('converts a copy');
  await desktop.button('Install', desktop.sheet).click();
  await expect(desktop.sheet).toContainText(/Converting Endless\.avi… [1-9]\d?%/);
  await desktop.button('Cancel', desktop.sheet).click();
  await expect.poll(() => scratchIn(desktop.home)).toEqual([]);
  await expect(desktop.sheet).toBeHidden();

  const cli = spawn(process.execPath, [BIN, 'install', '--yes', file], {
    env: { ...process.env, ODDSHELL_HOME: desktop.home },
  });
  let said = '';
  cli.stderr.on('data', (chunk) => (said += chunk));
  const isConverting = () => execFileSync('ps', ['-eww', '-o', 'args']).includes(`-i file:${file}`);
  await expect.poll(() => said.includes('Converting') && isConverting()).toBe(true);
  cli.kill('SIGINT');
  expect((await once(cli, 'exit'))[0]).toBe(130);
  await expect.poll(isConverting).toBe(false);
  expect(scratchIn(desktop.home)).toEqual([]);
  expect((await oddshell(desktop.home, ['list'])).stdout).not.toContain('endless');
});

test('a video at rest shows something, and a long one goes on where it stopped', async ({
  desktop,
  screen,
}) => {
  const late = ffmpeg(
    '-f lavfi -i color=red:s=64x36:r=2:d=100 -vf fade=in:st=40:d=1 -pix_fmt yuv420p',
    'Late.mp4',
  );
  await installWallpapers(desktop.home, late, fixture('still.jpg'));
  const client = await runAsWallpaper(desktop, 'late', { reduceMotion: true });
  await expectColor(screen, 640, RED);

  const video = (code: string) =>
    desktop.evaluateAt('late.scene', `document.querySelector('video')?.${code}`);
  await desktop.cli('settings', 'late', 'speed=4');
  await client.send('savePreferences', { reduceMotion: false });
  await expect.poll(() => video('playbackRate')).toBe(4);
  await expect.poll(() => video('currentTime')).toBeGreaterThan(57);
  await client.send('setWallpaper', 'still', null);
  await client.send('setWallpaper', 'late', null);
  expect(await video('currentTime')).toBeGreaterThan(54);
});
