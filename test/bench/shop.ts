// The Shop with 1,000 of the user's own photos against 10. Each side takes turns with the other.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { DesktopClient } from '../../src/main/control/socket';
import { SHOP_URL } from '../../src/shared/urls';
import { png } from '../support/bundles';
import { Desktop, expect } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';
import { installWallpapers } from '../support/wallpapers';
import { atMost, ratio } from './figure';

async function desktopWith(count: number, electron: string, env: object) {
  const desktop = new Desktop();
  desktop.executable = electron;
  Object.assign(desktop.env, env);
  const folder = temporaryFolder();
  const photos = Array.from({ length: count }, (_, n) => path.join(folder, `Photo ${n}.png`));
  photos.forEach((file, n) => writeFileSync(file, png(320, 180, [n % 256, n >> 2, 200])));
  await installWallpapers(desktop.home, ...photos);
  // The screensaver keeps it running while no window is open.
  await desktop.prepare([], { screensaver: { enabled: true, minutes: 240, scene: 'current' } });
  await desktop.launch(['--background']);
  return desktop;
}

/** From asking for the window until every card in it has its picture. */
async function timeOpening(desktop: Desktop) {
  const startedMs = performance.now();
  const opening = desktop.electron.waitForEvent('window', (page) => page.url() === SHOP_URL);
  await new DesktopClient(desktop.home).send('showShop', { page: 'scene' });
  const page = await opening;
  const isDrawn = `Boolean(document.querySelector('.filters')) && [...document.images].every((image) => image.naturalWidth > 0)`;
  await expect.poll(() => page.evaluate(isDrawn), { intervals: [10], timeout: 60_000 }).toBe(true);
  const elapsedMs = performance.now() - startedMs;
  expect(await page.locator('.card img').count()).toBeGreaterThan(5);
  await Promise.all([page.waitForEvent('close'), page.evaluate('void oddshell.closeWindow()')]);
  return elapsedMs;
}

export async function shop(electron: string, env: object) {
  const [few, many] = [
    await desktopWith(10, electron, env),
    await desktopWith(1000, electron, env),
  ];
  try {
    // The first opening draws the pictures, and later ones find them.
    const first = await ratio(
      'the Shop, first opened',
      () => timeOpening(many),
      () => timeOpening(few),
      1,
    );
    const later = await ratio(
      'the Shop, opened again',
      () => timeOpening(many),
      () => timeOpening(few),
    );
    return [
      atMost('shop_first_1000_wallpapers_against_10', first, 1.5),
      atMost('shop_1000_wallpapers_against_10', later, 1.5),
    ];
  } finally {
    await Promise.all([few.quit(), many.quit()]);
  }
}
