import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Point } from '../../src/shared/geometry';
import { WITH_ICONS } from './cases';
import { checkStill, expectNothingLeft, findTrayIcon, middleOf, turnOn } from './checks';
import type { Picture } from './picture';
import { SCENE_COLOR, test, type Seat } from './seat';

const BETWEEN_PANELS = { x: 0, y: 44, width: 1280, height: 610 };
const EMPTY_SPOT = { x: 580, y: 120 };
const LARGEST_ICON_PX = 6000;
const DROP = { x: 450, y: 480 };
const around = ({ x, y }: Point, reach: number) => ({
  x: x - reach,
  y: y - reach,
  width: 2 * reach,
  height: 2 * reach,
});

/** Our window has no menu, so whatever opens is the desktop's. */
async function expectMenu(seat: Seat) {
  const area = { x: 560, y: 130, width: 720, height: 520 };
  await seat.sceneShare(area).toBeGreaterThan(0.98);
  await seat.click(EMPTY_SPOT, 3);
  await seat.sceneShare(area).toBeLessThan(0.96);
}

async function chooseLastInTray(seat: Seat, before: Picture) {
  const tray = await findTrayIcon(seat, before);
  const plain = await seat.look();
  await seat.click(tray, 3);
  const column = { x: tray.x - 20, y: 60, width: 1, height: 650 };
  await seat.sceneShare({ x: 900, y: 60, width: 380, height: 590 }).toBeLessThan(0.9);
  const open = await seat.lookAtRest(column);
  if (!seat.desktop.name.includes('GNOME')) return seat.input('key', 'Down', 'Up', 'Return');
  // GNOME's menus do not wrap around.
  const bottom = Math.max(...open.differences(plain, column).map(({ y }) => y));
  return seat.click({ x: column.x, y: bottom - 25 });
}

/** Puts a folder on the desktop. Gives the middle of its icon, and the picture from before. */
async function addIcon(seat: Seat) {
  const folder = `${seat.session.home}/Desktop/zz`;
  for (;;) {
    const empty = await seat.lookAtRest(BETWEEN_PANELS);
    await seat.session.run('mkdir', folder);
    await expect
      .poll(async () => (await seat.look()).differences(empty, BETWEEN_PANELS).length)
      .toBeGreaterThan(300);
    const before = await seat.lookAtRest(BETWEEN_PANELS);
    const changed = before.differences(empty, BETWEEN_PANELS);
    if (changed.length < LARGEST_ICON_PX) return { before, icon: middleOf(changed) };
    // More than the icon appeared, so the desktop was still starting.
    await seat.session.run('rmdir', folder);
  }
}

for (const [title, desktop] of Object.entries(WITH_ICONS)) {
  test(`${title}: the scene lies behind the icons, and leaves nothing behind`, async ({ seat }) => {
    const { session } = seat;
    const isWayland = desktop.technique === 'gnome-wayland';
    await seat.logIn(desktop);
    const { before, icon } = await addIcon(seat);

    await turnOn(seat);
    await seat.step('the icon is intact over the scene', async () => {
      await seat.expectPicture(before, around(icon, 8));
      // In every frame, as two windows that fight over their order would flicker.
      for (let sample = 0; sample < 20; sample++) {
        expect((await seat.look()).differences(before, around(icon, 8))).toEqual([]);
      }
      await seat
        .sceneShare({ x: icon.x - 50, y: icon.y, width: 100, height: 1 })
        .toBeGreaterThan(0.2);
    });

    await seat.step('it follows the pointer', () => seat.expectParallax());

    await seat.step("a right click opens the desktop's menu", () => expectMenu(seat));

    await seat.step('the icon can be clicked and dragged', async () => {
      await seat.input('key', 'Escape');
      await seat.sceneShare().toBe(1);
      const plain = await seat.look();
      // On Plasma, a plain click would open it.
      await seat.input('keydown', 'ctrl');
      await seat.click(icon);
      await seat.input('keyup', 'ctrl');
      await seat.input('mousemove', DROP.x, DROP.y);
      await expect
        .poll(async () => (await seat.look()).differences(plain, around(icon, 40)).length)
        .toBeGreaterThan(200);
      await seat.drag(icon, DROP);
      await seat.sceneShare(around(icon, 8)).toBe(1);
      await seat.sceneShare(around(DROP, 70)).toBeLessThan(0.98);
      await seat.expectMovement();
    });

    await seat.step('it cannot be focused or closed', async () => {
      // Where its frames are copied, it is no window of the window manager's at all.
      const id = /^(\S+).*Oddshell wallpaper/m.exec(await session.run('wmctrl', '-l'))?.[1];
      expect(id === undefined).toBe(
        ['backdrop', 'cut-out', 'plasma-frames'].includes(desktop.technique),
      );
      if (!id) return;
      await seat.click(EMPTY_SPOT);
      await session.run('wmctrl', '-ic', id);
      await seat.expectMovement();
      expect(await session.run('wmctrl', '-l')).toContain(id);
      expect(Number(await session.run('xdotool', 'getwindowfocus', '-f'))).not.toBe(Number(id));
    });

    await seat.step('it rests under a window, and Show Desktop wakes it', async () => {
      session.start('xterm', '-T', 'cover');
      await session.until('sh', '-c', 'wmctrl -l | grep cover');
      await session.run('wmctrl', '-r', 'cover', '-b', 'add,maximized_vert,maximized_horz');
      await seat.expectStates('covered');
      await session.run('wmctrl', '-k', 'on');
      await seat.expectStates('running');
      await seat.expectMovement();
      await session.run('wmctrl', '-k', 'off');
      await seat.expectStates('covered');
    });

    await seat.step('it is on the next workspace', async () => {
      await session.run('wmctrl', '-s', '1');
      await seat.expectStates('running');
      await seat.expectMovement();
      await seat.sceneShare(around(DROP, 70)).toBeLessThan(0.98);
      await session.run('wmctrl', '-s', '0');
    });
    await session.end('xterm');

    if (isWayland) {
      await seat.step("it rests under one of Wayland's own windows", async () => {
        await seat.expectStates('running');
        session.start('foot', '--maximized');
        await seat.expectStates('covered');
        await session.end('foot');
        await seat.expectStates('running');
      });
    }

    const { restartShell } = desktop;
    if (restartShell) {
      await seat.step('it survives a restart of the shell', async () => {
        await restartShell(session);
        await expect(async () => {
          await seat.expectMovement();
          expect((await seat.look()).share(SCENE_COLOR, around(DROP, 70))).toBeLessThan(0.98);
          expect(await seat.wallpaper('status')).toMatchObject({
            state: 'running',
            technique: desktop.technique,
          });
        }).toPass({ timeout: 60_000 });
      });
    }

    await seat.step('Quit in the tray puts the old picture back', async () => {
      await seat.expectMovement();
      await chooseLastInTray(seat, before);
      await expectNothingLeft(seat, before);
    });

    await seat.step('after a kill, the next start repairs the desktop', async () => {
      await turnOn(seat);
      await session.end('electron', 'SIGKILL');
      // Our plugin sees to that by itself.
      if (desktop.name === 'KDE') await seat.expectPicture(before);
      writeFileSync(`${session.dataFolder}/preferences.json`, '{ "format": 1 }');
      session.start(
        `${session.folder}/electron/electron`,
        '--ozone-platform=x11',
        `${session.folder}/app`,
        '--background',
      );
      await expect.poll(() => session.oddshell.isRunning()).toBe(true);
      await seat.expectPicture(before);
    });

    await seat.step('off puts the old picture back', async () => {
      await turnOn(seat);
      expect(await seat.wallpaper('off')).toMatchObject({ ok: true, technique: null });
      await expectNothingLeft(seat, before);
    });

    await seat.step('so it does after a still', () => checkStill(seat, before));

    if (!title.startsWith('gnome')) return;
    await seat.step("with no icons, a right click opens GNOME's menu", async () => {
      await turnOn(seat);
      await session.run('gnome-extensions', 'disable', 'ding@rastersoft.com');
      await seat.sceneShare(around(DROP, 70)).toBe(1);
      await seat.expectMovement();
      await expectMenu(seat);
    });

    if (!isWayland) return;
    await seat.step('without the extension, it still rests under an X11 window', async () => {
      await seat.input('key', 'Escape');
      expect(await seat.wallpaper('extension', 'remove')).toMatchObject({ installed: false });
      await session.until('test', '!', '-e', `${session.env.XDG_RUNTIME_DIR}/oddshell-gnome`);
      session.start('xterm', '-maximized');
      await seat.expectStates('covered');
    });
  });
}
