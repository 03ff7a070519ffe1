import { expect } from '@playwright/test';
import { WITH_ICONS } from './cases';
import { expectNothingLeft } from './checks';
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

for (const name of ['xfce-4.18', 'xfce-4.20', 'plasma', 'plasma-6-x11']) {
  test(`two monitors on ${name}`, async ({ seat }) => {
    const { session } = seat;
    const desktop = WITH_ICONS[name];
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

    if (!name.startsWith('xfce')) return;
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

test('two monitors on lxqt-2.1, where a still stands in and follows its playlist', async ({
  seat,
}) => {
  const { session } = seat;
  await seat.logIn(WITH_ICONS['lxqt-2.1'], startTwoMonitors);
  const before = await seat.lookAtRest();

  await seat.step('the default is a still, and no window', async () => {
    await session.cli('playlist', 'set', 'Day', 'flat', 'lantern-bay');
    expect((await session.cli('playlist', 'play', 'Day', '--yes')).at(-1)).toMatchObject({
      technique: 'still',
      state: 'still',
      slug: 'flat',
    });
    await seat.sceneShare().toBe(1);
    expect(await session.run('wmctrl', '-l')).not.toContain('Oddshell');
  });

  await seat.step('it changes with the playlist', async () => {
    expect(await seat.wallpaper('next')).toMatchObject({ state: 'still', slug: 'lantern-bay' });
    await seat.sceneShare().toBe(0);
  });

  await seat.step('it runs live when asked to', async () => {
    expect(await seat.wallpaper('flat', '--live', '--yes')).toMatchObject({
      technique: 'over-icons',
    });
    expect(await session.run('wmctrl', '-l')).toContain('Oddshell wallpaper');
  });

  await seat.step('off puts the old picture back', async () => {
    await seat.wallpaper('off');
    await expectNothingLeft(seat, before);
  });
});
