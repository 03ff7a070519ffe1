import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Point, Rect } from '../../src/shared/geometry';
import { CURRENT, WITH_ICONS } from './cases';
import { turnOn } from './checks';
import { test, type Seat } from './seat';
import { BLUE, expectWidget, putWidget, RED } from './widget';

const inside = ({ x, y }: Rect, right: number, down: number): Point => ({
  x: x + right,
  y: y + down,
});

async function chooseInMenu(seat: Seat, card: Rect, place: number) {
  const plain = await seat.look();
  const below = { x: card.x + 70, y: card.y + 30, width: 60, height: 100 };
  await seat.click(inside(card, 60, 16), 3);
  await expect
    .poll(async () => (await seat.look()).differences(plain, below).length)
    .toBeGreaterThan(4000);
  await seat.input('key', ...Array(Math.abs(place)).fill(place < 0 ? 'Up' : 'Down'), 'Return');
}

// KWin 5 stacks widgets in a way of its own.
for (const [title, desktop] of Object.entries({ ...CURRENT, plasma: WITH_ICONS.plasma })) {
  test(`${title}: a widget lies between the desktop and other programs`, async ({ seat }) => {
    const { session } = seat;
    const saved = () =>
      JSON.parse(readFileSync(`${session.dataFolder}/preferences.json`, 'utf8')).widgets.at(-1);
    await seat.logIn(desktop);
    await turnOn(seat);
    let card = await putWidget(seat);

    await seat.step(
      'it takes a click and a key, and stays through a click on the desktop',
      async () => {
        await seat.click(inside(card, 100, 100));
        await expect(async () => {
          await seat.input('key', 'r');
          expect((await seat.look()).at(inside(card, 60, 60))).toBe(RED);
        }).toPass({ timeout: 20_000 });
        await seat.input('key', 'b');
        await seat.click({ x: 580, y: 120 });
        await seat.expectMovement();
        await expectWidget(seat, card);
        const id = /^(\S+).*Tile$/m.exec(await session.run('wmctrl', '-l'))?.[1] ?? '';
        expect(
          await session.run('xprop', '-id', id, '_NET_WM_STATE', '_NET_WM_WINDOW_TYPE'),
        ).toMatch(/SKIP_TASKBAR|DOCK/);
      },
    );

    await seat.step('it is dragged, snaps to an edge, and is resized', async () => {
      const { y: top } = card;
      await seat.drag(inside(card, 60, 16), { x: 360, y: top + 24 });
      card = { ...card, x: 300 };
      await expectWidget(seat, card);
      await seat.drag(
        inside(card, card.width - 6, card.height - 6),
        inside(card, card.width + 34, card.height + 24),
      );
      card = { ...card, width: card.width + 40, height: card.height + 30 };
      await expectWidget(seat, card);
    });

    await seat.step('it rests under a window, and stays through Show Desktop', async () => {
      session.start('xterm', '-T', 'cover');
      await session.until('sh', '-c', 'wmctrl -l | grep cover');
      await session.run('wmctrl', '-r', 'cover', '-b', 'add,maximized_vert,maximized_horz');
      await expect.poll(async () => (await seat.look()).share(BLUE, card)).toBe(0);
      await session.until('grep', '-q', 'rested', '-r', `${session.dataFolder}/data`);
      await session.run('wmctrl', '-k', 'on');
      await expectWidget(seat, card);
      await seat.photograph('the desktop is shown');
      await session.run('wmctrl', '-k', 'off');
      await expect.poll(async () => (await seat.look()).share(BLUE, card)).toBe(0);
    });

    await seat.step('it is on the next workspace', async () => {
      await session.run('wmctrl', '-s', '1');
      await expectWidget(seat, card);
    });

    await seat.step('once locked, it is not dragged', async () => {
      await chooseInMenu(seat, card, 2);
      await expect.poll(saved).toMatchObject({ outside: { isLocked: true } });
      await seat.drag(inside(card, 60, 16), { x: 600, y: 400 });
      await expectWidget(seat, card);
    });

    await seat.step(
      'a click does not bring it over a program, but Always on top does',
      async () => {
        session.start('xterm', '-T', 'part', '-geometry', `40x12+${card.x + 170}+${card.y + 20}`);
        const shared = { x: card.x + 200, y: card.y + 100, width: 40, height: 40 };
        const shareOfBlue = async () => (await seat.look()).share(BLUE, shared);
        await expect.poll(shareOfBlue).toBe(0);
        await seat.click(inside(card, 60, 100));
        await seat.lookAtRest(shared);
        expect(await shareOfBlue()).toBe(0);
        await session.end('xterm');
        await seat.lookAtRest(shared);
        await chooseInMenu(seat, card, 1);
        await expect.poll(saved).toMatchObject({ outside: { isOnTop: true } });
        session.start('xterm', '-maximized');
        await seat.sceneShare().toBe(0);
        await expectWidget(seat, card);
        await seat.photograph('on top');
        await session.end('xterm');
      },
    );

    await seat.step('it keeps Oddshell running, and is back after a restart', async () => {
      await seat.wallpaper('off');
      await expectWidget(seat, card);
      await session.oddshell.send('quit').catch(() => undefined);
      await seat.untilOddshellHasGone();
      session.start(
        `${session.folder}/electron/electron`,
        '--ozone-platform=x11',
        `${session.folder}/app`,
        '--background',
      );
      await expectWidget(seat, card);
    });

    await seat.step('it goes back to the rail from its menu', async () => {
      // Counted from the end, as an item above it is disabled where there is no compositor.
      await chooseInMenu(seat, card, -3);
      await expect.poll(() => saved().outside).toBeUndefined();
      await session.until('sh', '-c', 'wmctrl -l | grep " Oddshell$"');
    });
  });
}
