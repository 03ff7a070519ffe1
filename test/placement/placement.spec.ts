import { SHELL_URL } from '../../src/shared/urls';
import { scene, widget } from '../support/bundles';
import { expect, test } from '../support/desktop';
import { SYSTEMS } from './systems';

const system = SYSTEMS[process.platform];
test.skip(!system, 'For macOS and Windows. Linux has test:desktops');

test('the wallpaper lies behind the icons, and a widget between them and other windows', async ({
  desktop,
}) => {
  await desktop.startWith([scene('dot'), widget('tile')]);
  const cli = async (...args: string[]) => (await desktop.cli(...args, '--json')).lines.at(-1);
  const ours = () =>
    desktop.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((window) => ({
        id: Number(window.getMediaSourceId().split(':')[1]),
        url: window.webContents.getURL(),
      })),
    );
  function roleOf(url = '') {
    if (url === SHELL_URL) return 'window';
    if (url.startsWith(SHELL_URL)) return 'widget';
    return url.startsWith('odd-bundle:') ? 'wallpaper' : undefined;
  }
  async function frontToBack() {
    const [own, stack] = [await ours(), await system.stack()];
    return stack.flatMap(({ id, isIcons, bounds }) => {
      const role = isIcons ? 'icons' : roleOf(own.find((window) => window.id === id)?.url);
      return role ? [{ role, bounds }] : [];
    });
  }

  try {
    expect(await cli('wallpaper', 'dot', '--yes')).toMatchObject({ ok: true });
    expect(await cli('open', 'tile', '--desktop')).toMatchObject({ ok: true });
    const display = await desktop.electron.evaluate(({ screen }) => screen.getPrimaryDisplay());
    await expect
      .poll(frontToBack)
      .toMatchObject([
        { role: 'window' },
        { role: 'widget' },
        { role: 'icons' },
        { role: 'wallpaper', bounds: display.bounds },
      ]);
    await desktop.page.evaluate('void oddshell.closeWindow()');
    await expect.poll(frontToBack).toHaveLength(3);
    await expect.poll(() => cli('wallpaper', 'status')).toMatchObject({ state: 'running' });
  } finally {
    system.screenshot(test.info().outputPath('desktop.png'));
  }
});
