// What GNOME on Wayland needs our extension for.
import { expect } from '@playwright/test';
import { WITH_ICONS } from './cases';
import { prepareGnome, startNestedGnome, type Desktop } from './desktops';
import { test } from './seat';

const gnome = WITH_ICONS['gnome-48'];

test('gnome-48 with icons: the first run offers the extension, and no widget', async ({ seat }) => {
  const { session } = seat;
  const withoutExtension: Desktop = {
    ...gnome,
    async start() {
      await prepareGnome(session, 'wayland');
      await startNestedGnome(session);
    },
  };
  await seat.logIn(withoutExtension);
  const hasIcons = [
    '-d',
    'org.freedesktop.DBus',
    '-o',
    '/',
    '-m',
    'org.freedesktop.DBus.GetNameOwner',
  ];
  await session.until('gdbus', 'call', '--session', ...hasIcons, 'com.rastersoft.ding');
  const putWidget = async () =>
    JSON.stringify(await session.cli('open', 'quick-note', '--desktop'));

  await seat.step('a widget is refused, with the cure', async () => {
    expect(await putWidget()).toContain('oddshell wallpaper extension install');
    await seat.untilOddshellHasGone();
  });

  await seat.step('the first run asks', async () => {
    await session.write('oddshell/preferences.json', '{ "format": 2, "showsWelcome": true }');
    session.start(
      `${session.folder}/electron/electron`,
      '--ozone-platform=x11',
      `${session.folder}/app`,
    );
    await session.until('sh', '-c', 'wmctrl -l | grep " Oddshell$"');
    await seat.lookAtRest();
  });

  await seat.step('accepting installs it', async () => {
    await expect(async () => {
      await seat.input('key', 'Return');
      expect(
        await session.run('gsettings', 'get', 'org.gnome.shell', 'enabled-extensions'),
      ).toContain('wallpaper@oddshell');
    }).toPass({ timeout: 60_000, intervals: [5000] });
    expect(await putWidget()).toContain('Log out and in again');
  });
});

test('gnome-48 at a scale of 2: only a window that covers the wallpaper pauses it', async ({
  seat,
}) => {
  const { session } = seat;
  const scaled: Desktop = {
    ...gnome,
    async start() {
      await prepareGnome(session, 'wayland');
      await session.cli('wallpaper', 'extension', 'install');
      session.env.MUTTER_DEBUG_DUMMY_MONITOR_SCALES = '2';
      await startNestedGnome(session, '2560x1440');
      // GNOME's settings daemon would tell X11 programs of the scale.
      await session.run('sh', '-c', 'echo "Xft.dpi: 192" | xrdb -nocpp -merge');
    },
  };
  // The nested shell shows its monitor at the logical size, so the photographs are as at a scale of 1.
  await seat.logIn(scaled);
  expect(await seat.wallpaper('flat', '--yes')).toMatchObject({ displays: [{ width: 1280 }] });

  await seat.step('it fills the screen', () => seat.expectMovement());

  await seat.step('it follows the pointer', () => seat.expectParallax());

  await seat.step('it rests under a maximised window, and not under a smaller one', async () => {
    session.start('foot', '--maximized', '--window-size-pixels=700x400');
    await seat.expectStates('covered');
    await session.end('foot');
    await seat.expectStates('running');
    session.start('foot', '--window-size-pixels=700x400');
    await seat.sceneShare().toBeLessThan(0.75);
    await seat.lookAtRest({ x: 0, y: 50, width: 700, height: 350 });
    await seat.expectStates('running');
  });
});
