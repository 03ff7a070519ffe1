// The X server's own screensaver, which Chromium suspends for as long as it holds a wake lock.
import { execFileSync } from 'node:child_process';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { DesktopClient } from '../../src/main/control/socket';
import { scene, widget } from '../support/bundles';
import { fileOf, folderOf, installWallpapers, lively, media } from '../support/wallpapers';
import { newWidget } from '../../src/shared/preferences';
import type { ManagedDisplay } from '../support/x11';
import { expect, runAsWallpaper, test } from './fixture';

function blankWhenIdle({ env }: ManagedDisplay) {
  ensureProgram('xset', 'x11-xserver-utils');
  execFileSync('xset', ['s', '3', '0'], { env: { ...process.env, ...env } });
}

const WITH_A_VIDEO = `
  const video = Object.assign(document.createElement('video'), { src: 'loop.mp4', loop: true, muted: true, autoplay: true });
  video.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
  video.addEventListener('playing', ({ type }) => note('listener')(type));
  video.onplaying = ({ type }) => note('handler')(type);
  document.body.append(video);
  navigator.wakeLock.request().then(note('granted'), ({ name }) => note('refused')(name));`;

test('the screen blanks over a video, which rests until it is lit again', async ({
  desktop,
  screen,
}) => {
  await installWallpapers(desktop.home, fileOf('film.mp4', media('loop.mp4')));
  const client = await runAsWallpaper(desktop, 'film');
  const pausedBy = async () => (await client.send('wallpaperStatus')).displays[0].pausedBy;
  const isPaused = () => desktop.evaluateAt('film.scene', 'document.querySelector("video").paused');
  await expect
    .poll(() => desktop.evaluateAt('film.scene', 'document.querySelector("video").played.length'))
    .toBe(1);
  blankWhenIdle(screen);
  await expect.poll(pausedBy).toBe('locked');
  await expect.poll(isPaused).toBe(true);
  execFileSync('xset', ['s', 'off', 's', 'reset'], { env: { ...process.env, ...screen.env } });
  await expect.poll(isPaused).toBe(false);
});

test("it blanks over a page's video and its wake lock, in the Oddshell window too", async ({
  desktop,
  screen,
}) => {
  await installWallpapers(
    desktop.home,
    folderOf(lively({}, {}, WITH_A_VIDEO, { 'loop.mp4': media('loop.mp4') })),
  );
  await desktop.startWith([], { scene: 'tide' });
  const client = new DesktopClient(desktop.home);
  await client.send('setWallpaper', 'tide', null);
  const heard = (name: string) => desktop.evaluateAt('tide.scene/odd-files', `latest('${name}')`);
  await expect.poll(() => heard('listener')).toEqual(['playing']);
  expect([await heard('handler'), await heard('refused')]).toEqual([
    ['playing'],
    ['NotAllowedError'],
  ]);
  blankWhenIdle(screen);
  await expect
    .poll(async () => (await client.send('wallpaperStatus')).displays[0].pausedBy)
    .toBe('locked');
});

test("the window's scene and widgets rest behind a blank screen", async ({ desktop, screen }) => {
  const spinner = widget(
    'spinner',
    'window.spin = container.animate({ rotate: ["0deg", "360deg"] }, { duration: 1000, iterations: Infinity });',
  );
  const hears = `setup() { __odd.events.on('desktop-mode.wallpaper.visibility', ({ state }) => (window.seen = state)); },`;
  const widgets = [newWidget({ slug: 'spinner', defaultWidth: 280, defaultHeight: 180 })];
  await desktop.startWith([scene('one', hears), spinner], { scene: 'one', widgets });
  const rate = () => desktop.evaluateAt('spinner.widget', 'window.spin?.playbackRate');
  await expect.poll(rate).toBe(1);
  screen.blank(true);
  await expect.poll(rate).toBe(0);
  await expect.poll(() => desktop.evaluateAt('stage.scenes', 'window.seen')).toBe('hidden');
  screen.blank(false);
  await expect.poll(rate).toBe(1);
  await expect.poll(() => desktop.evaluateAt('stage.scenes', 'window.seen')).toBe('visible');
});
