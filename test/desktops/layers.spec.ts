import { expect } from '@playwright/test';
import { WITH_LAYERS } from './cases';
import { expectNothingLeft, findTrayIcon, turnOn } from './checks';
import { test, type Seat } from './seat';
import { expectWidget, findWidget, putWidget, RED } from './widget';

async function expectFastFrameClock({ session }: Seat) {
  const id = await session.run('xdotool', 'search', '--name', 'Oddshell wallpaper');
  const script = `${session.folder}/app/test/desktops/frame-clock.js`;
  // For a window that no output shows, XWayland would take ten seconds.
  expect(Number(await session.run(`${session.folder}/node`, script, id))).toBeLessThan(4000);
}

test('sway: the scene is a layer on each output, and no window', async ({ seat }) => {
  const { session } = seat;
  const sway = (command: string) => session.run('swaymsg', command);
  await seat.logIn(WITH_LAYERS['sway-1.10']);
  const before = await seat.lookAtRest();
  await turnOn(seat);

  await seat.step('it is not in the tree of windows, and the bar shows its icon', async () => {
    expect(await session.run('swaymsg', '-t', 'get_tree')).not.toContain('Oddshell');
    await findTrayIcon(seat, before);
  });

  await seat.step('XWayland does not slow its frames', () => expectFastFrameClock(seat));

  await seat.step('doctor names the technique', async () => {
    const lines = await session.cli('doctor');
    expect(lines[2]).toMatchObject({ check: 'display', technique: 'layer-shell' });
  });

  await seat.step('it rests under a full screen, and is on the next workspace', async () => {
    session.start('foot', '--fullscreen');
    await seat.expectStates('covered');
    await sway('workspace 2');
    await seat.expectStates('running');
    await seat.expectMovement();
    await session.end('foot');
  });

  await seat.step('it survives a reload', async () => {
    await sway('reload');
    await seat.expectMovement();
  });

  await seat.step('it fills a second output', async () => {
    await sway('create_output');
    await seat.expectStates('running', 'off');
    await seat.wallpaper('flat');
    await seat.expectMovement(1280);
    await seat.expectMovement();
  });

  await seat.step('and follows a change of scale', async () => {
    await sway('output X11-2 resolution 2560x1440 scale 2');
    // A screenshot has the largest scale of any output.
    await expect.poll(async () => (await seat.look()).width).toBe(5120);
    await seat.expectMovement(2560, 2);
    await sway('output X11-2 resolution 1280x720 scale 1');
  });

  await seat.step('off puts the old picture back', async () => {
    await seat.wallpaper('off');
    await expectNothingLeft(seat, before);
  });
});

test('sway: a widget floats on each workspace, and gives way to windows', async ({ seat }) => {
  const { session } = seat;
  const sway = (command: string) => session.run('swaymsg', command);
  await seat.logIn(WITH_LAYERS['sway-1.10']);
  await turnOn(seat);
  const card = await putWidget(seat);

  await seat.step('it is in the corner, under the bar', async () => {
    const [{ rect }] = JSON.parse(await session.run('swaymsg', '-r', '-t', 'get_workspaces'));
    await expectWidget(seat, { x: 1024, y: rect.y + 16, width: 240, height: 172 });
  });

  await seat.step(
    'it rests out of sight under a window, and is on the next workspace',
    async () => {
      session.start('foot');
      await expect.poll(() => findWidget(seat)).toBeUndefined();
      await session.until('grep', '-q', 'rested', '-r', `${session.dataFolder}/data`);
      await seat.photograph('under a window');
      await sway('workspace 2');
      await expectWidget(seat, card);
    },
  );

  await seat.step('it takes a key', async () => {
    await sway('[title=Tile] focus');
    await seat.input('mousemove', card.x + 100, card.y + 100, 'click', 1);
    await expect(async () => {
      await seat.input('key', 'r');
      expect((await seat.look()).at({ x: card.x + 60, y: card.y + 60 })).toBe(RED);
    }).toPass({ timeout: 20_000 });
    await seat.input('key', 'b');
  });

  await seat.step('it is dragged', async () => {
    await seat.drag({ x: card.x + 60, y: card.y + 16 }, { x: 360, y: 316 });
    await expectWidget(seat, { ...card, x: 300, y: 300 });
  });

  await seat.step('and resized, and keeps that place', async () => {
    const from = await findWidget(seat);
    const corner = { x: from.x + from.width - 6, y: from.y + from.height - 6 };
    await seat.drag(corner, { x: corner.x + 100, y: corner.y + 80 });
    const grown = { ...from, width: from.width + 100, height: from.height + 80 };
    await expectWidget(seat, grown);
    await sway('workspace 1');
    await expect.poll(() => findWidget(seat)).toBeUndefined();
    await sway('workspace 2');
    await expectWidget(seat, grown);
  });
});

test('labwc: the scene is a layer, and a widget follows the pointer', async ({ seat }) => {
  const { session } = seat;
  await seat.logIn(WITH_LAYERS.labwc);
  const before = await seat.lookAtRest();
  await turnOn(seat);

  await seat.step('XWayland does not slow its frames', () => expectFastFrameClock(seat));

  await seat.step('it rests under a window', async () => {
    session.start('foot', '--maximized');
    await seat.expectStates('covered');
    await session.end('foot');
    await seat.expectMovement();
  });

  await seat.step('a widget is dragged', async () => {
    const card = await putWidget(seat);
    await seat.drag({ x: card.x + 60, y: card.y + 16 }, { x: 360, y: 316 });
    await expectWidget(seat, { ...card, x: 300, y: 300 });
  });

  await seat.step('off puts the old picture back', async () => {
    await session.oddshell.send('moveWidget', 'tile', 'nowhere');
    await seat.wallpaper('off');
    await expectNothingLeft(seat, before);
  });
});

test('sway: a compositor that does not answer is an error, and no other technique', async ({
  seat,
}) => {
  await seat.logIn(WITH_LAYERS['sway-1.10']);
  seat.session.env.WAYLAND_DISPLAY = 'wayland-9';
  expect(JSON.stringify(await seat.wallpaper('flat', '--yes'))).toContain('Check WAYLAND_DISPLAY');
});
