// What lives on the real desktop, and how it reaches the user there.
import type { Notification } from 'electron';
import { SHOP_URL } from '../../src/shared/urls';
import { widget } from '../support/bundles';
import { expect, type Desktop } from '../support/desktop';
import { listenOnLoopback } from '../support/listener';
import { test } from '../support/real-input';
import { folderOf, installWallpapers, lively } from '../support/wallpapers';

declare const notifications: Notification[];

async function pageAt(desktop: Desktop, end: string) {
  const find = () => desktop.electron.windows().find((page) => page.url().endsWith(end));
  await expect.poll(find).toBeDefined();
  return find();
}

test('a blocked wallpaper is announced once, and cured with one click from its notification', async ({
  desktop,
  user,
}) => {
  const server = await listenOnLoopback();
  const script = `fetch('https://${server.tcp}/').catch(() => {})`;
  await installWallpapers(desktop.home, folderOf(lively({}, {}, script)));
  await desktop.startWith([]);
  await desktop.electron.evaluate(({ Notification }) => {
    Object.assign(globalThis, { notifications: [] });
    Notification.isSupported = () => true;
    Notification.prototype.show = function () {
      notifications.push(this);
    };
  });
  const titles = () => desktop.electron.evaluate(() => notifications.map(({ title }) => title));
  const status = async () =>
    (await desktop.cli('wallpaper', 'status', '--json')).lines[0].displays[0];
  const screensaver = { enabled: true, minutes: 240, scene: 'current' };
  await desktop.page.evaluate(`oddshell.savePreferences(${JSON.stringify({ screensaver })})`);
  await user.press('alt+F4');
  await expect.poll(titles).toEqual(['Oddshell is still running']);

  await desktop.cli('wallpaper', 'tide', '--yes');
  await expect.poll(titles).toEqual([expect.anything(), 'Tide asks for the internet']);
  expect(await status()).toMatchObject({
    blockedHost: server.tcp,
    message: expect.stringContaining('oddshell access tide --allow internet'),
  });
  await desktop.electron.evaluate(() => notifications[1].emit('click'));
  const shop = await pageAt(desktop, SHOP_URL);
  expect(server.contacts).toEqual([]);
  await shop.getByRole('alert').getByRole('button', { name: 'Allow internet' }).click();
  await expect.poll(() => server.contacts).toContain('tcp');

  const allowed = shop.getByRole('switch', { name: 'Let it use the internet' });
  await expect(allowed).toBeChecked();
  await desktop.cli('access', 'tide', '--deny', 'internet');
  await expect(allowed).not.toBeChecked();
  await expect.poll(status).toMatchObject({ blockedHost: server.tcp });
  await shop.evaluate('void oddshell.closeWindow()');
  await expect.poll(() => shop.isClosed()).toBe(true);
  expect(await titles()).toHaveLength(2);
  server.close();
});

test('a widget lands where it is dropped, shows its title on hover, and follows the theme', async ({
  desktop,
  user,
}) => {
  const mount = `container.textContent = 'Hello';
    container.style = '--oddshell-themes: light dark; color: light-dark(black, white)';`;
  await desktop.run(widget('tile', mount));
  await desktop.electron.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.unmaximize();
    window.setMinimumSize(0, 0);
    window.setBounds({ x: 0, y: 0, width: 600, height: 480 });
  });
  await expect.poll(() => desktop.page.evaluate('innerWidth')).toBeLessThanOrEqual(600);
  await user.pointAt(desktop.button('Tile'), 'mousedown', 1);
  await user.xdotool('mousemove', 500, 200, 'mousemove', 800, 300);
  await expect(desktop.region('Tile')).toContainText('Let go');
  await user.xdotool('mouseup', 1);

  const page = await pageAt(desktop, 'opaque');
  const title = page.locator('.widget-header');
  await expect(title).toHaveCSS('opacity', '1');
  expect(await page.evaluate<number>('screenY')).toBeCloseTo(300 - 16, -1);
  await user.xdotool('mousemove', 800, 360, 'mousemove', 800, 630);
  await expect(title).toHaveCSS('opacity', '0');

  await page.emulateMedia({ colorScheme: null });
  const colors = async () => [
    await page.evaluate(
      'getComputedStyle(document.querySelector("main"), "::before").backgroundColor',
    ),
    await desktop.evaluateAt(
      'tile.widget',
      'getComputedStyle(document.body.firstElementChild.firstElementChild).color',
    ),
  ];
  await desktop.electron.evaluate(({ nativeTheme }) => (nativeTheme.themeSource = 'dark'));
  await expect.poll(colors).toEqual(['rgb(25, 10, 43)', 'rgb(255, 255, 255)']);
  await desktop.electron.evaluate(({ nativeTheme }) => (nativeTheme.themeSource = 'light'));
  await expect.poll(colors).toEqual(['rgb(251, 248, 255)', 'rgb(0, 0, 0)']);
});
