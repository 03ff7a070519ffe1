import { expect } from '@playwright/test';
import { PLASMA_6 } from './debian-13';
import { DESKTOPS } from './desktops';
import { CLEAR, test } from './seat';
import type { Session } from './session';
import { expectWidget, findWidget, putWidget } from './widget';

const SECOND = { ...CLEAR, x: 1280 + CLEAR.x };
const PLUG_IN = ['--output', 'DUMMY1', '--mode', 'small', '--right-of', 'DUMMY0'];

async function startTwoMonitors(session: Session) {
  session.env.DISPLAY = ':71';
  const config = `${session.folder}/app/test/desktops/dummy.conf`;
  session.start(
    '/usr/lib/xorg/Xorg',
    ':71',
    '-config',
    config,
    '-noreset',
    '-novtswitch',
    '-sharevts',
  );
  await session.until(
    'xrandr',
    '--newmode',
    ...'small 74.5 1280 1344 1472 1664 720 723 728 748'.split(' '),
  );
  for (const output of ['DUMMY0', 'DUMMY1'])
    await session.run('xrandr', '--addmode', output, 'small');
  await session.run('xrandr', '--output', 'DUMMY0', '--mode', 'small', '--primary', ...PLUG_IN);
}

const { xfce, plasma } = DESKTOPS;

for (const [name, desktop] of Object.entries({
  xfce,
  plasma,
  'plasma-6-x11': PLASMA_6['plasma-6-x11'],
})) {
  test(`two monitors on ${name}`, async ({ seat }) => {
    const { session } = seat;
    await seat.logIn(desktop, startTwoMonitors);
    // Plasma shows one flat colour until its picture has loaded.
    for (const area of desktop.name === 'KDE' ? [CLEAR, SECOND] : []) {
      await expect
        .poll(() => seat.look().then((now) => now.share(now.at(area), area)))
        .toBeLessThan(1);
    }
    const before = await seat.lookAtRest();

    await seat.step('one display keeps its scene through a click on the other', async () => {
      expect(await seat.wallpaper('flat', '--display', '2', '--yes')).toMatchObject({ ok: true });
      await seat.expectMovement(1280);
      await seat.click({ x: 500, y: 500 });
      await seat.expectMovement(1280);
      await seat.expectPicture(before);
    });

    await seat.step('both have it', async () => {
      await seat.wallpaper('flat');
      await seat.expectMovement();
      await seat.expectMovement(1280);
    });

    await seat.step('one is unplugged, and comes back', async () => {
      await session.run('xrandr', '--output', 'DUMMY1', '--off');
      await seat.expectStates('running');
      await seat.expectMovement();
      await session.run('xrandr', ...PLUG_IN);
      await seat.expectStates('running', 'running');
      await seat.expectMovement(1280);
    });

    await seat.step('a widget keeps its place through that', async () => {
      const first = await putWidget(seat);
      await seat.drag({ x: first.x + 60, y: first.y + 16 }, { x: 1760, y: 416 });
      const second = { ...first, x: 1700, y: 400 };
      await expectWidget(seat, second);
      await session.run('xrandr', '--output', 'DUMMY1', '--off');
      await expectWidget(seat, first);
      await session.run('xrandr', ...PLUG_IN);
      await expectWidget(seat, second);
      await session.oddshell.send('moveWidget', 'tile', 'nowhere');
      await seat.expectMovement(1280);
    });

    await seat.step('off puts both pictures back', async () => {
      await seat.wallpaper('off');
      await seat.expectPicture(before);
      await seat.expectPicture(before, SECOND);
    });

    if (name !== 'xfce') return;
    await seat.step('at a scale of 2 it fills both', async () => {
      await seat.untilOddshellHasGone();
      await seat.wallpaper('flat');
      const card = await putWidget(seat);
      const setting = [
        '-c',
        'xsettings',
        '-p',
        '/Gdk/WindowScalingFactor',
        '-n',
        '-t',
        'int',
        '-s',
        '2',
      ];
      await session.run('xfconf-query', ...setting);
      await expect
        .poll(() => seat.wallpaper('status'))
        .toMatchObject({ displays: [{ width: 640 }, { width: 640 }] });
      for (const x of [1180, 2460])
        await seat.sceneShare({ x, y: 620, width: 100, height: 100 }).toBe(1);
      // Twice the size, and twice as far from its corner.
      await expect
        .poll(() => findWidget(seat, 2))
        .toMatchObject({
          x: expect.closeTo(1280 - 2 * (1280 - card.x), -1),
          width: expect.closeTo(480, -1),
        });
    });
  });
}
