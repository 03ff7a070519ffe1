// A busy computer gives a page less, so each limit is set from what the page is seen to take.
import { DesktopClient } from '../../src/main/control/socket';
import { newWidget } from '../../src/shared/preferences';
import { app, widget } from '../support/bundles';
import { folderOf, installWallpapers, lively } from '../support/wallpapers';
import { expect as expectSoon, runAsWallpaper, test } from './fixture';

const expect = expectSoon.configure({ timeout: 90_000 });
test.setTimeout(240_000);
test.beforeEach(
  ({ desktop, screen }) => void Object.assign(desktop.env, screen.env, { ODDSHELL_BUDGET: 'on' }),
);

const spinFor = (ms: number) =>
  `for (const end = performance.now() + ${ms}; performance.now() < end; );`;
const EACH_FRAME = `window.drawn = 0; window.isHeavy = true;
  (function frame() { drawn += 1; if (isHeavy) { ${spinFor(28)} } requestAnimationFrame(frame); })();`;
const IN_A_WORKER = `new Worker(URL.createObjectURL(new Blob(['for (;;);'])));`;

/** Sets a limit well below what it costs, and waits until that is kept. */
async function squeeze(client: DesktopClient, slug: string) {
  const cost = async () => (await client.send('wallpaperStatus')).budget.costs[slug];
  let cores: number;
  await expect.poll(async () => (cores = (await cost()) ?? 0)).toBeGreaterThan(0.08);
  const budget = 0.65 * cores;
  await client.send('savePreferences', { budget });
  await expect
    .poll(async () => (await client.send('wallpaperStatus')).budget.maxFps)
    .not.toBeNull();
  await expect.poll(async () => (await cost()) ?? Infinity).toBeLessThanOrEqual(budget);
}

test('a heavy page is slowed, goes on moving, and comes back once it is light', async ({
  desktop,
}) => {
  await installWallpapers(desktop.home, folderOf(lively({}, {}, EACH_FRAME)));
  const client = await runAsWallpaper(desktop, 'tide', { budget: null });
  const budget = async () => (await client.send('wallpaperStatus')).budget;
  const inPage = (script: string) => desktop.evaluateAt('tide.scene/odd-files', script);
  await squeeze(client, 'tide');
  expect((await desktop.cli('wallpaper', 'status')).stdout).toMatch(
    /lowered to \d+ frames a second/,
  );
  await expect.poll(() => inPage('drawn')).toBeGreaterThan(Number(await inPage('drawn')) + 20);
  const lowered = (await budget()).maxFps;
  await inPage('isHeavy = false');
  await expect.poll(async () => (await budget()).maxFps ?? 30).toBeGreaterThan(lowered);
});

test('what no lowering helps becomes its still, says so, and is marked as heavy', async ({
  desktop,
}) => {
  await installWallpapers(desktop.home, folderOf(lively({}, {}, IN_A_WORKER)));
  await desktop.startWith([], { scene: 'tide', budget: 0.05, maxFps: 15, renderScale: 0.5 });
  const client = new DesktopClient(desktop.home);
  const shown = async () => (await client.send('wallpaperStatus')).displays[0];
  await client.send('setWallpaper', 'tide', null);
  await expect(desktop.notices).toContainText('Tide is too heavy');
  expect(await shown()).toMatchObject({ state: 'paused', pausedBy: 'budget' });
  const pages = () =>
    desktop.electron.evaluate(({ webContents }) =>
      webContents
        .getAllWebContents()
        .flatMap(({ mainFrame }) => mainFrame.framesInSubtree.map(({ url }) => url)),
    );
  await expect.poll(pages).not.toContainEqual(expect.stringContaining('/odd-files/'));

  await desktop.shop('Wallpapers');
  await expect(desktop.card('Tide')).toContainText('Heavy');
  await desktop.card('Tide').click();
  await expect(desktop.sheet).toContainText(/At full quality it took \d+% of a core/);
  await desktop.button('Try again', desktop.sheet).click();
  await expect.poll(async () => (await shown()).pausedBy).not.toBe('budget');
});

test('a widget is counted and slowed, and an app is not counted', async ({ desktop }) => {
  const widgets = [newWidget({ slug: 'busy', defaultWidth: 280, defaultHeight: 180 })];
  await desktop.startWith([widget('busy', EACH_FRAME), app('game')], { widgets, budget: null });
  await desktop.open('game');
  await desktop.appOf('Game');
  const client = new DesktopClient(desktop.home);
  await squeeze(client, 'busy');
  const { costs, stills } = (await client.send('wallpaperStatus')).budget;
  expect([Object.keys(costs), stills]).toEqual([['busy'], []]);
});
