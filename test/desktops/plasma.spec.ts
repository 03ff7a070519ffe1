// What only Plasma needs. The other files try it as they do every desktop.
import { expect } from '@playwright/test';
import { expectNothingLeft, turnOn } from './checks';
import { PLASMA_6, plasma6Wayland } from './debian-13';
import { DESKTOPS, DISPLAY } from './desktops';
import { CLEAR, test, type Seat } from './seat';
import type { Session } from './session';
import { BLUE, expectWidget, putWidget } from './widget';

const WAYLAND = PLASMA_6['plasma-6-wayland'];
const X11 = PLASMA_6['plasma-6-x11'];
const PLUGIN = '.local/share/plasma/wallpapers/org.oddshell.wallpaper';
/** In the panel: the room after its pinned programs, and its last button. */
const TASKS = { x: 240, y: 675, width: 200, height: 30 };
const PEEK_BUTTON = { x: 1244, y: 696 };
const SECOND = { ...CLEAR, x: 1280 + CLEAR.x };

const scriptsOf = (session: Session) =>
  session.run('sh', '-c', 'qdbus6 org.kde.KWin | grep /Scripting');

/** Plasma shows one flat colour until its picture has loaded. */
async function lookAtPicture(seat: Seat, ...areas: (typeof CLEAR)[]) {
  for (const area of areas)
    await expect
      .poll(() => seat.look().then((now) => now.share(now.at(area), area)))
      .toBeLessThan(1);
  return seat.lookAtRest();
}

for (const [title, desktop] of Object.entries({ Wayland: WAYLAND, X11 })) {
  test(`Plasma 6 on ${title}, drawn by Qt in software`, async ({ seat }) => {
    const { session } = seat;
    // The other cases have OpenGL.
    session.env.QT_QUICK_BACKEND = 'software';
    await seat.logIn(desktop);
    const before = await lookAtPicture(seat, CLEAR);
    const scripts = await scriptsOf(session);
    await turnOn(seat);
    const card = await putWidget(seat);

    await seat.step('neither scene nor widget is in the taskbar, which still floats', async () => {
      await seat.sceneShare({ x: 100, y: 716, width: 500, height: 4 }).toBeGreaterThan(0);
      const now = await seat.look();
      expect(now.share(now.at(TASKS), TASKS)).toBeGreaterThan(0.98);
    });

    await seat.step("both rest under the session's own window, and show in a peek", async () => {
      const [program, ...args] =
        desktop === X11 ? ['xterm', '-maximized'] : ['foot', '--maximized'];
      session.start(program, ...args);
      await seat.expectStates('covered');
      await expect.poll(async () => (await seat.look()).share(BLUE, card)).toBe(0);
      await seat.click(PEEK_BUTTON);
      await seat.expectStates('running');
      await seat.expectMovement();
      await expectWidget(seat, card);
      await seat.photograph('a peek at the desktop');
      await seat.click(PEEK_BUTTON);
      await seat.expectStates('covered');
      await session.end(program);
      await seat.expectStates('running');
    });

    await seat.step("it rests once another wallpaper is chosen in Plasma's settings", async () => {
      const shell = ['--session', '-d', 'org.kde.plasmashell', '-o', '/PlasmaShell'];
      const choose = ['org.kde.PlasmaShell.setWallpaper', 'org.kde.image', '{}', '0'];
      await session.run('gdbus', 'call', ...shell, '-m', ...choose);
      await seat.expectStates('covered');
      await turnOn(seat);
    });

    await seat.step('it is on another activity', async () => {
      const activities = ['qdbus6', 'org.kde.ActivityManager', '/ActivityManager/Activities'];
      const first = await session.run(...activities, 'CurrentActivity');
      const second = await session.run(...activities, 'AddActivity', 'Second');
      await session.until(...activities, 'SetCurrentActivity', second);
      await session.until(
        'sh',
        '-c',
        'test $(grep -c plasmaPlugin $ODDSHELL_HOME/desktop-changes.json) = 2',
      );
      await seat.expectMovement();
      await expectWidget(seat, card);
      await session.run(...activities, 'SetCurrentActivity', first);
      await seat.expectMovement();
    });

    await seat.step('a kill leaves the old picture, and no script in KWin', async () => {
      await session.end('electron', 'SIGKILL');
      await seat.expectPicture(before);
      await expect.poll(() => scriptsOf(session)).toBe(scripts);
      await session.run('pgrep', 'plasmashell');
      await seat.wallpaper('off');
      await expectNothingLeft(seat, before);
    });
  });
}

test('Plasma 6 on Wayland: the screensaver knows of input to its own windows', async ({ seat }) => {
  const { session } = seat;
  await seat.logIn(WAYLAND);
  const screensaver = { enabled: true, minutes: 0.1, scene: 'current' };
  await session.write('oddshell/preferences.json', JSON.stringify({ format: 1, screensaver }));
  // The screensaver dims the scene, whose colour has no red.
  const isSaving = async () => {
    const color = (await seat.look()).at({ x: 100, y: 400 });
    return color > 0x2000 && color < 0x10000;
  };
  session.start('foot', '--maximized');
  let isTyping = true;
  const typing = (async () => {
    while (isTyping) await seat.input('key', 'a', 'sleep', 0.5);
  })();
  await seat.wallpaper('flat', '--yes');
  await seat.expectStates('covered');

  await seat.step('it holds off for twice its time while someone types', async () => {
    for (const end = Date.now() + 12_000; Date.now() < end;) expect(await isSaving()).toBe(false);
  });
  isTyping = false;
  await typing;
  await seat.step('it starts once they stop', () => expect.poll(isSaving).toBe(true));
  await seat.step('a key ends it', async () => {
    await seat.input('key', 'a');
    await expect.poll(isSaving).toBe(false);
  });
});

test('Plasma 6 on Wayland: two outputs', async ({ seat }) => {
  const { session } = seat;
  await seat.logIn(plasma6Wayland(2), async () => {
    session.env.DISPLAY = DISPLAY;
    session.start('Xvfb', DISPLAY, '-screen', '0', '2560x720x24', '-noreset');
  });
  const before = await lookAtPicture(seat, CLEAR, SECOND);

  await seat.step('one display keeps its scene through a click on the other', async () => {
    expect(await seat.wallpaper('flat', '--display', '2', '--yes')).toMatchObject({ ok: true });
    await seat.expectMovement(1280);
    await seat.click({ x: 500, y: 500 });
    await seat.expectMovement(1280);
    await seat.expectPicture(before);
  });

  await seat.step('both have it, and only the covered one rests', async () => {
    await seat.wallpaper('flat');
    await seat.expectMovement();
    session.start('foot', '--maximized');
    await seat.expectStates('covered', 'running');
    await seat.expectMovement(1280);
    await session.end('foot');
  });

  await seat.step('one scene spans both', async () => {
    await seat.wallpaper('flat', '--span');
    await seat.expectStates('running', 'running');
    await seat.expectMovement();
    // Its patches are on the first alone.
    await seat.sceneShare({ x: 1280, y: 0, width: 1280, height: 720 }).toBe(1);
  });

  await seat.step('off puts both pictures back', async () => {
    await seat.wallpaper('off');
    await seat.expectPicture(before, SECOND);
    await expectNothingLeft(seat, before);
  });
});

test('Plasma 6: a plugin that does not load is reported', async ({ seat }) => {
  await seat.logIn(WAYLAND);
  const before = await lookAtPicture(seat, CLEAR);
  await seat.session.write(`${PLUGIN}/contents/ui/qmldir`, 'Scene 1.0 Missing.qml\n');
  const reason = 'the plugin did not load';

  await seat.step(
    'the command, status and the log say why, and the old picture is back',
    async () => {
      expect(JSON.stringify(await seat.wallpaper('flat', '--yes'))).toContain(reason);
      expect(JSON.stringify(await seat.wallpaper('status'))).toContain(reason);
      await seat.session.until('grep', '-r', reason, `${seat.session.dataFolder}/logs`);
      await seat.expectPicture(before);
    },
  );
  await seat.step('off leaves nothing', async () => {
    await seat.wallpaper('off');
    await expectNothingLeft(seat, before);
  });
});

test('Plasma 5: while compositing is suspended, it is handed frames', async ({ seat }) => {
  await seat.logIn(DESKTOPS.plasma);
  await turnOn(seat);
  const compositor = ['--session', '-d', 'org.kde.KWin', '-o', '/Compositor', '-m'];
  for (const [request, technique] of Object.entries({
    suspend: 'plasma-frames',
    resume: 'plasma-plugin',
  })) {
    await seat.step(request, async () => {
      await seat.session.run('gdbus', 'call', ...compositor, `org.kde.kwin.Compositing.${request}`);
      // An idle KWin says that it has stopped only once it has something else to do.
      await expect
        .poll(() => seat.session.run('wmctrl', '-s', '0').then(() => seat.wallpaper('status')))
        .toMatchObject({ technique });
      await seat.expectMovement();
    });
  }
});
