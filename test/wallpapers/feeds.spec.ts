// A sound server and a session bus of the test's own, with a real player on them.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { ensureFile, ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { scene } from '../support/bundles';
import { temporaryFolder } from '../support/scratch';
import { folderOf, installWallpapers, lively, wallpaperEngine } from '../support/wallpapers';
import { expect, latestCall, runAsWallpaper, test } from './fixture';

const MPRIS_PLUGIN = '/usr/lib/mpv-mpris/mpris.so';

const started: ChildProcess[] = [];
const start = (program: string, args: string[], env: object) =>
  started.push(spawn(program, args, { env: { ...process.env, ...env }, stdio: 'ignore' }));
test.afterEach(() => started.splice(0).forEach((child) => child.kill()));

/** 1 kHz on the left, and nothing on the right. */
function tone() {
  ensureProgram('ffmpeg', 'ffmpeg');
  const file = path.join(temporaryFolder(), 'tone.flac');
  const tags = ['title=Low Tide', 'artist=The Tests', 'album=Shore'].flatMap((tag) => [
    '-metadata',
    tag,
  ]);
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-f',
    'lavfi',
    '-i',
    'aevalsrc=0.5*sin(2000*PI*t)|0:d=120',
    '-sample_fmt',
    's16',
    ...tags,
    file,
  ]);
  return file;
}

const loudest = (values: number[]) => values.indexOf(Math.max(...values));

test('what the computer plays reaches a scene as levels, and a page as 128 values', async ({
  desktop,
  screen,
}) => {
  ensureProgram('pulseaudio', 'pulseaudio');
  ensureProgram('paplay', 'pulseaudio-utils');
  const folder = temporaryFolder();
  const socket = path.join(folder, 'server');
  const env = { PULSE_SERVER: `unix:${socket}` };
  const modules = [
    'module-null-sink',
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
  ];
  start(
    'pulseaudio',
    ['-n', '--exit-idle-time=-1', '--use-pid-file=no', ...modules.flatMap((name) => ['-L', name])],
    { HOME: folder, XDG_RUNTIME_DIR: folder },
  );
  await expect.poll(() => existsSync(socket)).toBe(true);
  Object.assign(desktop.env, screen.env, env);
  start('paplay', [tone()], env);

  await installWallpapers(
    desktop.home,
    folderOf(lively({ Type: 2 })),
    folderOf(wallpaperEngine({}, { supportsaudioprocessing: true })),
  );
  await desktop.install(scene('one', 'onAudio(_, env) { window.heard = env.audio; }'));
  const client = await runAsWallpaper(desktop, 'ember', { audioSource: 'system' });
  const heard = async (slug: string, name: string): Promise<number[]> =>
    (await latestCall(desktop, slug, name))?.[0] ?? [];
  await expect.poll(() => heard('ember', 'audio')).toEqual(Array(128).fill(0));

  await client.send('savePreferences', { audioReactive: true });
  await expect.poll(async () => (await heard('ember', 'audio'))[35]).toBeGreaterThan(0.5);
  await expect
    .poll(async () => Math.max(...(await heard('ember', 'audio')).slice(64)))
    .toBeLessThan(0.05);

  await client.send('setWallpaper', 'tide', null);
  await expect
    .poll(async () => Math.abs(loudest(await heard('tide', 'AudioListener')) - 22))
    .toBeLessThan(2);
  expect(await heard('tide', 'AudioListener')).toHaveLength(128);

  await client.send('setWallpaper', 'one', null);
  await expect
    .poll(() => desktop.evaluateAt('stage.scenes', 'window.heard?.mid > window.heard?.bass'))
    .toBe(true);
});

test('with no sound server, listening turns itself off', async ({ desktop, screen }) => {
  Object.assign(desktop.env, screen.env, { PULSE_SERVER: `unix:${temporaryFolder()}/none` });
  await desktop.startWith([scene('one')], {
    scene: 'one',
    audioReactive: true,
    audioSource: 'system',
  });
  await expect(desktop.notices).toContainText('cannot hear what the computer is playing');
});

test('figures and the track go only to a wallpaper that is allowed them', async ({
  desktop,
  screen,
}) => {
  ensureProgram('dbus-daemon', 'dbus');
  ensureFile(MPRIS_PLUGIN, ['mpv', 'mpv-mpris']);
  const socket = path.join(temporaryFolder(), 'bus');
  const env = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${socket}` };
  start('dbus-daemon', ['--session', `--address=${env.DBUS_SESSION_BUS_ADDRESS}`], {});
  await expect.poll(() => existsSync(socket)).toBe(true);
  Object.assign(desktop.env, screen.env, env);
  start('mpv', ['--no-config', '--ao=null', '--no-video', `--script=${MPRIS_PLUGIN}`, tone()], env);

  const listening = `for (const topic of ['Properties', 'Playback']) window['wallpaperRegisterMedia' + topic + 'Listener'](note(topic));`;
  await installWallpapers(
    desktop.home,
    folderOf(lively({ Arguments: '--system-information --system-nowplaying' })),
    folderOf(wallpaperEngine({}, {}, listening)),
  );
  const client = await runAsWallpaper(desktop, 'tide');
  const json = async (name: string) =>
    JSON.parse((await latestCall(desktop, 'tide', name))?.[0] ?? '"uncalled"');
  await expect.poll(() => json('CurrentTrack')).toBeNull();
  expect(await json('SystemInformation')).toBe('uncalled');

  await desktop.cli('settings', 'tide', '--allow', 'figures', 'track');
  await expect
    .poll(() => json('CurrentTrack'))
    .toMatchObject({ Title: 'Low Tide', Artist: 'The Tests', AlbumTitle: 'Shore' });
  const { TotalRam, CurrentRamAvail, CurrentCpu } = await json('SystemInformation');
  expect([TotalRam > CurrentRamAvail, CurrentCpu >= 0 && CurrentCpu <= 100]).toEqual([true, true]);

  await client.send('setWallpaper', 'ember', null);
  await expect.poll(() => latestCall(desktop, 'ember', 'Playback')).toEqual([{ state: 0 }]);
  await desktop.cli('settings', 'ember', '--allow', 'track');
  await expect
    .poll(() => latestCall(desktop, 'ember', 'Properties'))
    .toMatchObject([{ title: 'Low Tide' }]);
  expect(await latestCall(desktop, 'ember', 'Playback')).toEqual([{ state: 1 }]);
});
