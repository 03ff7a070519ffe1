import { renameSync } from 'node:fs';
import path from 'node:path';
import { DesktopClient } from '../../src/main/control/socket';
import { png } from '../support/bundles';
import { writeFiles } from '../support/folder';
import { temporaryFolder } from '../support/scratch';
import { fileOf, folderOf, installWallpapers, lively, media } from '../support/wallpapers';
import type { ManagedDisplay } from '../support/x11';
import { expect, runAsWallpaper, test } from './fixture';

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const picture = (color: number[]) => png(64, 36, color);
const album = (files: object) => writeFiles(path.join(temporaryFolder(), 'Album'), files);

/** Every colour that one pixel has from the start of `change` until it is `last`. */
async function colorsDuring(
  screen: ManagedDisplay,
  change: () => Promise<unknown>,
  last: number[],
) {
  const colors = [await screen.colorAt(640, 400)];
  const changed = change();
  while (String(colors.at(-1)) !== String(last)) {
    const color = await screen.colorAt(640, 400);
    if (String(color) !== String(colors.at(-1))) colors.push(color);
  }
  await changed;
  return colors;
}

/** Between red and blue, a blend keeps their sum. Black, or a flash of anything else, does not. */
function expectCrossFade(colors: number[][]) {
  expect(colors.filter(([red, green, blue]) => red + blue < 235 || green > 20)).toEqual([]);
  expect(colors.filter(([red]) => red > 20 && red < 235).length).toBeGreaterThan(0);
}

test('a folder plays through a video, fades, and outlasts its disk', async ({
  desktop,
  screen,
}) => {
  const folder = album({
    '1.png': picture(WHITE),
    '2.webm': media('loop.webm'),
    '3.jpg': 'Not found',
    'later/4.png': picture(BLUE),
    'later/5.png': picture(RED),
  });
  await installWallpapers(desktop.home, folder);
  const client = await runAsWallpaper(desktop, 'album');
  const next = () => client.send('controlWallpaper', 'next');
  const color = () => screen.colorAt(640, 400);
  const message = async () => (await client.send('wallpaperStatus')).displays[0].message;
  await expect.poll(color).toEqual(WHITE);
  await next();
  await expect.poll(color).toEqual(BLUE);
  expectCrossFade(await colorsDuring(screen, next, RED));

  renameSync(folder, `${folder}.away`);
  await expect.poll(message).toContain('Plug in its disk');
  expect(await color()).toEqual(RED);
  renameSync(`${folder}.away`, folder);
  await expect.poll(message).toBeNull();
  await desktop.cli('settings', 'album', 'interval=3');
  await expect.poll(color).toEqual(WHITE);
});

test('a picture and a page cross-fade', async ({ desktop, screen }) => {
  await installWallpapers(desktop.home, fileOf('Red.png', picture(RED)), folderOf(lively()));
  const client = await runAsWallpaper(desktop, 'red');
  await expect.poll(() => screen.colorAt(640, 400)).toEqual(RED);
  for (const [slug, color] of Object.entries({ tide: BLUE, red: RED })) {
    const set = () => client.send('setWallpaper', slug, null);
    expectCrossFade(await colorsDuring(screen, set, color));
  }
});

test("KDE's package follows dark mode", async ({ desktop, screen }) => {
  const dunes = folderOf({
    'metadata.json': '{ "KPlugin": { "Name": "Dunes" } }',
    'contents/images/64x36.png': picture(RED),
    'contents/images_dark/64x36.png': picture(BLUE),
  });
  await installWallpapers(desktop.home, dunes);
  await runAsWallpaper(desktop, 'dunes');
  await expect.poll(() => screen.colorAt(640, 400)).toEqual(RED);
  const goDark = () =>
    desktop.electron.evaluate(({ nativeTheme }) => (nativeTheme.themeSource = 'dark'));
  expectCrossFade(await colorsDuring(screen, goDark, BLUE));
});

test('a dropped folder shows in the Oddshell window, which cross-fades too', async ({
  desktop,
  screen,
}) => {
  await installWallpapers(desktop.home, fileOf('Red.png', picture(RED)));
  await desktop.prepare([], { scene: 'red' });
  await desktop.start();
  await expect.poll(() => screen.colorAt(640, 400)).toEqual(RED);
  await desktop.drop(desktop.page.locator('.backdrop'), album({ '1.png': picture(BLUE) }));
  await desktop.page.getByRole('button', { name: 'Install', exact: true }).click();
  await expect.poll(() => screen.colorAt(640, 400)).toEqual(BLUE);
  const client = new DesktopClient(desktop.home);
  const goBack = () => client.send('savePreferences', { scene: 'red' });
  expectCrossFade(await colorsDuring(screen, goBack, RED));
  await expect(desktop.page.locator('.backdrop iframe')).toHaveCount(1);
});
