import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DesktopClient } from '../../src/main/control/socket';
import { app, DRAW_A_DOT, scene, writeBundle } from '../support/bundles';
import { expect } from '../support/desktop';
import { test } from '../support/real-input';
import { temporaryFolder } from '../support/scratch';
import type { ManagedDisplay } from '../support/x11';

const RED = [255, 0, 0];
const STILL = [0, 0, 255];

/** Its dot stays red, and a patch in the corner changes with every tick. */
const moving = (slug: string) =>
  scene(
    slug,
    `tick({ dot }, env) {
    window.env = env; window.time = (window.time ?? 0) + env.dt; window.largestDt = Math.max(window.largestDt ?? 0, env.dt);
    dot.clear().circle(300, 300, 80).fill(0xff0000).rect(1000, 620, 24, 20).fill(0x010100 * (time % 255 | 0) + 128); }`,
  );

const onWholeScreen = (slug: string) => [
  { display: { id: 0, label: '', bounds: { x: 0, y: 0, width: 1024, height: 640 } }, slug },
];

async function expectMovement(screen: ManagedDisplay) {
  await expect.poll(() => screen.colorAt(300, 300)).toEqual(RED);
  const before = await screen.colorAt(1023, 639);
  await expect.poll(() => screen.colorAt(1023, 639)).not.toEqual(before);
}

test('from the CLI, a file becomes a desktop window that fills the screen, moves and obeys', async ({
  desktop,
  screenOfX: screen,
}) => {
  const wallpaper = async (...args: string[]) =>
    (await desktop.cli('wallpaper', ...args, '--json')).lines.at(-1);
  const status = () =>
    new DesktopClient(desktop.home).send('wallpaperStatus').then(({ displays }) => displays[0]);
  const other = await screen.openWindow();
  await desktop.prepare([moving('two'), app('notes')], { favorites: ['one', 'two'] });
  expect(await wallpaper('status')).toMatchObject({ ok: true, state: 'off' });
  expect(await wallpaper('notes')).toMatchObject({ code: 'not_a_scene' });

  try {
    expect(await wallpaper(writeBundle(moving('one')))).toMatchObject({
      ok: true,
      slug: 'one',
      state: 'running',
    });
    await expectMovement(screen);
    const [ours, ...above] = await screen.stack();
    expect(above).toEqual([other.id]);
    expect(await screen.has(ours, '_NET_WM_WINDOW_TYPE', '_NET_WM_WINDOW_TYPE_DESKTOP')).toBe(true);
    expect(await screen.x.bounds(ours)).toEqual({ x: 0, y: 0, width: 1024, height: 640 });
    expect(await screen.x.numbers(screen.x.root, '_NET_ACTIVE_WINDOW')).toEqual([other.id]);

    const film = await screen.openWindow('FULLSCREEN');
    await expect.poll(status).toMatchObject({ state: 'paused', pausedBy: 'covered' });
    expect(await wallpaper('pause')).toMatchObject({ displays: [{ pausedBy: 'user' }] });
    film.close();
    await expect.poll(() => screen.colorAt(300, 300)).toEqual(RED);
    expect(await wallpaper('resume')).toMatchObject({ state: 'running' });
    await expectMovement(screen);

    screen.blank(true);
    await expect.poll(status).toMatchObject({ pausedBy: 'locked' });
    screen.blank(false);

    expect(await wallpaper('next')).toMatchObject({ slug: 'two' });
    expect(await wallpaper('one', '--display', '2')).toMatchObject({ code: 'no_display' });
  } finally {
    expect(await wallpaper('off')).toMatchObject({ ok: true, state: 'off' });
  }
  await expect.poll(() => new DesktopClient(desktop.home).isRunning()).toBe(false);
});

test('it follows the cursor, keeps its speed at 15 fps, and rests while locked or on battery', async ({
  desktop,
  screenOfX: screen,
}) => {
  await desktop.prepare([moving('one')], {
    wallpapers: onWholeScreen('one'),
    maxFps: 15,
    renderScale: 0.5,
    onBattery: 'pause',
  });
  await desktop.launch(['--background']);
  const stage = await desktop.electron.firstWindow();
  await stage.waitForFunction('window.time > 30');
  expect(
    await stage.evaluate(
      '[env.app.canvas.width, env.app.screen.width, largestDt <= 2.5, typeof oddshell]',
    ),
  ).toEqual([512, 1024, true, 'undefined']);
  screen.movePointer(1020, 5);
  await stage.waitForFunction('env.parallax.x > 0.9 && env.parallax.y < -0.9');

  const isTicking = () =>
    stage.evaluate(
      '(async () => { const before = time; for (let i = 0; i < 15; i++) await new Promise(requestAnimationFrame); return time > before; })()',
    );
  // A virtual machine neither sleeps nor has a battery, so the test raises Electron's own events.
  for (const [leave, back] of [
    ['lock-screen', 'unlock-screen'],
    ['suspend', 'resume'],
    ['on-battery', 'on-ac'],
  ]) {
    await desktop.electron.evaluate(({ powerMonitor }, event) => powerMonitor.emit(event), leave);
    await expect.poll(isTicking).toBe(false);
    expect(await screen.colorAt(300, 300)).toEqual(RED);
    await desktop.electron.evaluate(({ powerMonitor }, event) => powerMonitor.emit(event), back);
    await expect.poll(isTicking).toBe(true);
  }

  await desktop.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].destroy(),
  );
  await expectMovement(screen);
});

test('the Shop warns about icons, offers a still, and its wallpaper outlives its window', async ({
  desktop,
  screenOfX: screen,
}) => {
  const tools = temporaryFolder();
  const record = path.join(tools, 'arguments');
  writeFileSync(path.join(tools, 'pcmanfm'), `#!/bin/sh\nprintf %s "$2" > ${record}\n`, {
    mode: 0o755,
  });
  Object.assign(desktop.env, {
    XDG_CURRENT_DESKTOP: 'LXDE',
    XDG_CONFIG_HOME: tools,
    PATH: `${tools}:${process.env.PATH}`,
  });
  const icons = screen.x.client.AllocID();
  screen.x.client.CreateWindow(icons, screen.x.root, 0, 0, 100, 100, 0, 0, 0, 0, {});
  const type = await screen.x.atom('_NET_WM_WINDOW_TYPE_DESKTOP');
  await screen.x.setNumbers(icons, '_NET_WM_WINDOW_TYPE', 'ATOM', [type]);
  screen.x.client.MapWindow(icons);
  await desktop.startWith([moving('one')]);

  await desktop.shop('Wallpapers');
  await desktop.button('Set as wallpaper', desktop.card('One')).click();
  await expect(desktop.sheet).toContainText('a live wallpaper would cover your icons');
  await desktop.button('Use a still').click();
  await expect.poll(() => existsSync(record) && readFileSync(record, 'utf8')).toContain('.png');
  const still = await desktop.electron.evaluate(
    ({ nativeImage }, file) => [
      ...nativeImage.createFromPath(file).crop({ x: 300, y: 300, width: 1, height: 1 }).toBitmap(),
    ],
    readFileSync(record, 'utf8'),
  );
  expect(still.slice(0, 3).reverse()).toEqual(RED);

  await desktop.cli('wallpaper', 'off');
  await desktop.button('Set as wallpaper', desktop.card('One')).click();
  await desktop.button('Run it live anyway').click();
  await expect(await desktop.shop('Home')).toContainText('paused while covered');
  const settings = await desktop.shop('Settings');
  const loginEntry = path.join(tools, 'autostart', 'oddshell.desktop');
  await settings.getByLabel('Start at login').check();
  await expect
    .poll(() => existsSync(loginEntry) && readFileSync(loginEntry, 'utf8'))
    .toContain('--background');
  await settings.getByLabel('Start at login').uncheck();
  await expect.poll(() => existsSync(loginEntry)).toBe(false);
  rmSync(path.dirname(loginEntry), { recursive: true });
  writeFileSync(path.dirname(loginEntry), 'A file is in the way of the folder.');
  await settings.getByLabel('Start at login').click();
  await expect(desktop.notices).toContainText('Start at login could not be changed');
  await expect(settings.getByLabel('Start at login')).not.toBeChecked();

  await desktop.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()
      .find((w) => w.title === 'Oddshell')
      ?.close(),
  );
  await expectMovement(screen);
});

test('the still shows before a slow scene and after one that hangs, and a crashed one comes back', async ({
  desktop,
  screenOfX: screen,
}) => {
  const slow = scene(
    'slow',
    `async setup(env) { await new Promise((go) => (window.go = go)); ${DRAW_A_DOT} }`,
  );
  await desktop.prepare(
    [
      slow,
      scene('stuck', 'tick(state) { if (state.n = (state.n ?? 0) + 1, state.n > 3) for (;;); }'),
    ],
    { wallpapers: onWholeScreen('slow') },
  );
  await desktop.launch(['--background']);
  await expect.poll(() => screen.colorAt(300, 300)).toEqual(STILL);
  await (await desktop.electron.firstWindow()).waitForFunction('window.go && !go()');
  await expect.poll(() => screen.colorAt(300, 300)).toEqual(RED);

  const client = new DesktopClient(desktop.home);
  const inWallpaper = (code: string) =>
    desktop.electron.evaluate(
      ({ BrowserWindow }, script) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      code,
    );
  await desktop.electron.evaluate(({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((back) => webContents.once('did-finish-load', () => back(null)));
  });
  await expect.poll(() => inWallpaper('Boolean(window.go) && !go()')).toBe(true);
  await expect
    .poll(() => client.send('wallpaperStatus'))
    .toMatchObject({ displays: [{ state: 'running' }] });

  await client.send('setWallpaper', 'stuck', null);
  await expect
    .poll(() => client.send('wallpaperStatus'))
    .toMatchObject({ displays: [{ state: 'failed', message: 'It stopped responding.' }] });
  await expect.poll(() => screen.colorAt(300, 300)).toEqual(STILL);
});

test('a scene that fails is not made into a still, and sound comes back after a crash', async ({
  desktop,
  screenOfX: screen,
}) => {
  screen.movePointer(5, 5);
  await desktop.prepare(
    [
      scene('bad', 'setup() { throw new Error("Out of paint"); }'),
      scene('one', 'onAudio(state, env) { window.heard = env.audio.level > 0 || window.heard; }'),
    ],
    { wallpapers: onWholeScreen('one'), audioReactive: true },
  );
  desktop.env.XDG_CURRENT_DESKTOP = 'none';
  await desktop.launch(['--background', '--use-fake-device-for-media-stream']);
  await expect(new DesktopClient(desktop.home).send('setSystemStill', 'bad')).rejects.toMatchObject(
    {
      code: 'uncaught_error',
      message: expect.stringContaining('Out of paint'),
    },
  );
  expect(existsSync(path.join(desktop.home, 'stills'))).toBe(false);

  const hasHeard = () => desktop.evaluateAt('stage.scenes', 'window.heard');
  await expect.poll(hasHeard).toBe(true);
  await desktop.electron.evaluate(({ webContents }) => {
    const page = webContents.getAllWebContents().find((each) => each.getURL().includes('listener'));
    process.kill(page.getOSProcessId(), 'SIGKILL');
    return new Promise((gone) => page.once('render-process-gone', () => gone(null)));
  });
  await desktop.evaluateAt('stage.scenes', 'window.heard = false');
  await expect.poll(() => desktop.evaluateAt('listener', 'document.readyState')).toBe('complete');
  await expect.poll(hasHeard).toBe(true);
});

test('scenes shuffle, and the screensaver comes when idle and goes on a click', async ({
  desktop,
  screenOfX: screen,
}) => {
  await desktop.prepare([moving('one'), moving('two')], {
    wallpapers: onWholeScreen('one'),
    shuffle: { enabled: true, minutes: 0.02 },
    screensaver: { enabled: true, minutes: 0.1, scene: 'current' },
  });
  await desktop.launch(['--background']);
  screen.movePointer(5, 5);
  const client = new DesktopClient(desktop.home);
  await expect
    .poll(() => client.send('wallpaperStatus').catch(String), { intervals: [100] })
    .toMatchObject({ displays: [{ slug: 'two' }] });

  // The debugger can announce the wallpaper's own window late, so the next is not always this one.
  const clocks = async () => {
    const times = desktop.electron.windows().map((page) => page.locator('time').allTextContents());
    return (await Promise.all(times.map((found) => found.catch(() => [])))).flat();
  };
  await expect.poll(clocks).toEqual([expect.stringMatching(/\d:\d\d/)]);
  await screen.click();
  await expect.poll(clocks).toEqual([]);
});
