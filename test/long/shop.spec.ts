import { readFileSync } from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { DesktopClient } from '../../src/main/control/socket';
import { SHOP_URL } from '../../src/shared/urls';
import { app, scene, widget } from '../support/bundles';
import { serveCatalog } from '../support/catalog';
import { boxOf, expect, type Desktop } from '../support/desktop';
import { test } from '../support/real-input';
import { fileOf, media } from '../support/wallpapers';

const named = (desktop: Desktop, url: string) =>
  desktop.electron.windows().find((page) => page.url() === url);

/** From here on, the desktop's helpers act on the Shop's own window. */
async function openShop(desktop: Desktop) {
  expect((await desktop.cli('shop', '--json')).lines).toEqual([{ ok: true }]);
  await expect.poll(() => named(desktop, SHOP_URL)).toBeDefined();
  desktop.page = named(desktop, SHOP_URL) ?? desktop.page;
  await expect(desktop.region('Shop')).toBeVisible();
}

test("each job takes few clicks in the Shop's own window, and its badges tell the truth", async ({
  desktop,
  screenOfX,
}) => {
  const server = await serveCatalog([scene('listed'), widget('card')]);
  await desktop.prepare([scene('one'), scene('two'), app('notes')], { scene: 'two' });
  await desktop.cli('catalog', 'add', server.address);
  await desktop.launch(['--background']);
  await openShop(desktop);
  const { page } = desktop;
  const shown = async () =>
    (await new DesktopClient(desktop.home).send('wallpaperStatus')).displays[0];
  const expectOnDesktop = async (name: string) => {
    await expect.poll(shown).toMatchObject({ slug: name.toLowerCase() });
    await expect(desktop.card(name)).toContainText('On my desktop');
    await expect(page.getByText('On my desktop', { exact: true })).toHaveCount(1);
  };
  expect(page.frames()).toHaveLength(1);
  expect(await screenOfX.stack()).toHaveLength(1);

  await desktop.shop('Wallpapers');
  await expect(desktop.card('Two')).toContainText('In the Oddshell window');
  await desktop.button('Set as wallpaper', desktop.card('One')).click();
  await expectOnDesktop('One');
  await expect(desktop.card('Two')).not.toContainText('In the Oddshell window');

  await desktop.button('Get', desktop.card('Listed')).scrollIntoViewIfNeeded();
  const place = await boxOf(desktop.card('Listed'));
  await desktop.button('Get', desktop.card('Listed')).click();
  await expect(desktop.button('Install and set as wallpaper')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectOnDesktop('Listed');
  expect(await boxOf(desktop.card('Listed'))).toEqual(place);

  await desktop.drop(desktop.card('One'), fileOf('Clip.webm', media('loop.webm')));
  await desktop.button('Install and set as wallpaper').click();
  await expectOnDesktop('Clip');
  await expect(desktop.card('Clip')).toContainText(/Video · 0:\d\d · \d+ kB/);
  await desktop.button('Wallpaper settings').click();
  await expect(desktop.sheet.getByLabel('Size')).toBeVisible();
  await desktop.button('Done').click();
  await desktop.chooseFor('Clip', 'Details');
  await desktop.button('Rename').click();
  await desktop.sheet.getByLabel('Name').fill('Holiday');
  await page.keyboard.press('Enter');
  await desktop.button('Done', page.getByRole('dialog', { name: 'Holiday' })).click();

  for (const name of ['Two', 'One']) await page.getByLabel(`Choose ${name}`).check();
  await desktop.button('Play as a playlist').click();
  await expect.poll(shown).toMatchObject({ slug: 'two', playlist: 'Two and One' });
  await desktop.button('Next wallpaper').click();
  await expectOnDesktop('One');

  for (const name of ['Holiday', 'Listed']) await page.getByLabel(`Choose ${name}`).check();
  await desktop.button('Remove').click();
  await desktop.button('Remove', desktop.sheet).click();
  await expect(desktop.button('Get', desktop.card('Listed'))).toBeVisible();
  await expect(desktop.card('Holiday')).toHaveCount(0);

  await desktop.shop('Widgets');
  await desktop.button('Get', desktop.card('Card')).click();
  await desktop.button('Install and put on my desktop').click();
  await expect(desktop.card('Card')).toContainText('On my desktop');
  await desktop.shop('Apps');
  await desktop.button('Open', desktop.card('Notes')).click();
  await expect(desktop.card('Notes')).toContainText('Running');
  // The wallpaper, the widget, the app and the Shop: the Oddshell window has never opened.
  await expect.poll(() => screenOfX.stack()).toHaveLength(4);
  server.close();
});

test('the palette finds each setting and action, and only the cards in view are drawn', async ({
  desktop,
}) => {
  await desktop.prepare(Array.from({ length: 60 }, (_, index) => scene(`s${index + 1}`)));
  await desktop.launch(['--background']);
  await openShop(desktop);
  const { page } = desktop;
  const run = async (query: string) => {
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Search and run' }).fill(query);
    await page.keyboard.press('Enter');
  };
  await run('renderer');
  await expect(page.getByRole('combobox', { name: 'Renderer' })).toBeFocused();
  await run('reduce');
  const saved = () => JSON.parse(readFileSync(path.join(desktop.home, 'preferences.json'), 'utf8'));
  await expect.poll(saved).toMatchObject({ reduceMotion: true });
  await run('pause wall');
  await expect(desktop.notices).toContainText('No wallpaper is running');

  const cards = page.getByRole('listitem');
  await expect(desktop.card('S1')).toBeVisible();
  expect(await cards.count()).toBeLessThan(20);
  await desktop.card('S1').getByRole('button').first().focus();
  for (let row = 1; row < 20; row += 1) {
    await page.keyboard.press('ArrowDown');
    await expect(desktop.card(`S${Math.min(60, row * 3 + 4)}`)).toBeAttached();
  }
  await expect(desktop.card('S58').getByRole('button').first()).toBeFocused();
  await expect(desktop.card('S58')).toBeInViewport();
  await expect(desktop.card('S1')).toHaveCount(0);
  await page.keyboard.press('Control+Shift+O');
  await expect(page.getByLabel('Search the Shop')).toBeFocused();
});

test('axe finds nothing on any screen, in either theme', async ({ desktop }) => {
  const server = await serveCatalog([scene('listed')]);
  await desktop.start();
  await desktop.cli('catalog', 'add', server.address);
  async function check(screen: string) {
    const { page } = desktop;
    if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await boxOf(page.locator('main'));
      const { violations } = await page.evaluate<axe.AxeResults>(
        'axe.run({ iframes: false, preload: false })',
      );
      const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      expect.soft(found, `${screen}, ${colorScheme}`).toEqual([]);
    }
  }
  async function checkOverlays(overlays: Record<string, () => Promise<unknown>>) {
    for (const [screen, open] of Object.entries(overlays)) {
      await open();
      await check(screen);
      await desktop.page.keyboard.press('Escape');
    }
  }

  await expect(desktop.button('Set up my desktop')).toBeVisible();
  await check('the first run');
  await desktop.button('Skip').click();
  await desktop.button('Site', desktop.dock).click();
  await check('Site');
  await desktop.button('Close', desktop.region('Site')).click();
  await desktop.shop('Wallpapers');
  await checkOverlays({ preview: () => desktop.chooseFor('Glow Reef', 'Preview') });

  await desktop.cli('wallpaper', 'paper-dunes');
  await openShop(desktop);
  for (const page of ['Home', 'Playlists', 'Widgets', 'Apps', 'Icon sets', 'Settings', 'Help']) {
    await desktop.shop(page);
    await check(page);
  }
  await desktop.shop('Wallpapers');
  await desktop.page.getByLabel('Choose Glow Reef').check();
  await check('Wallpapers');
  await checkOverlays({
    details: () => desktop.chooseFor('Glow Reef', 'Details'),
    "a catalog's details": () => desktop.card('Listed').getByRole('button').first().click(),
    settings: () => desktop.button('Wallpaper settings').click(),
    playlist: () => desktop.chooseFor('Glow Reef', 'Add to a new playlist…'),
    menu: () => desktop.button('More choices', desktop.card('Glow Reef')).click(),
    palette: () => desktop.page.keyboard.press('Control+k'),
    async install() {
      await desktop.drop(desktop.card('Glow Reef'), app('notes'));
      await expect(desktop.sheet).toBeVisible();
    },
  });
  server.close();
});
