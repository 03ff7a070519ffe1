// Slower journeys, and those that measure or need a sound server, are in test/wallpapers.
import { png, scene, widget } from '../support/bundles';
import { expect, test } from '../support/desktop';
import {
  fileOf,
  folderOf,
  installWallpapers,
  lively,
  media,
  wallpaperEngine,
  zipOf,
} from '../support/wallpapers';

const [RED, BLACK] = [
  [255, 0, 0],
  [0, 0, 0],
];

test('a dropped picture fills the desktop, has a preview, and obeys its setting at once', async ({
  desktop,
}) => {
  await desktop.startWith([]);
  await desktop.drop(desktop.page.locator('.backdrop'), fileOf('Red Sky.png', png(40, 400, RED)));
  await desktop.button('Install', desktop.sheet).click();
  await desktop.hostOf('Red Sky');
  await expect.poll(() => desktop.colorAt(8, 400)).toEqual(RED);

  await desktop.shop('Wallpapers');
  await expect(desktop.card('Red Sky').locator('img')).toHaveJSProperty('naturalWidth', 1280);
  await desktop.card('Red Sky').getByRole('button').first().click();
  await desktop.button('Settings', desktop.sheet).click();
  await desktop.sheet.getByLabel('Size').selectOption('Fit');
  await expect.poll(() => desktop.colorAt(8, 400)).toEqual(BLACK);
  await desktop.button('Reset', desktop.sheet).click();
  await expect(desktop.sheet.getByLabel('Size')).toHaveValue('Fill');

  await installWallpapers(desktop.home, fileOf('Clip.webm', media('loop.webm')));
  await desktop.open('clip');
  const video = (await desktop.hostOf('Clip')).locator('video');
  await expect(video).toHaveJSProperty('paused', false);
});

test("a page gets its own host's calls, and our frame cap and pause", async ({ desktop }) => {
  const counting = `var counts = { frames: 0, timers: 0 };
    (function draw() { counts.frames++; requestAnimationFrame(draw); })();
    setInterval(() => counts.timers++, 10);`;
  const reassigning = `const { applyUserProperties } = wallpaperPropertyListener;
    wallpaperPropertyListener.applyUserProperties = (given) => {
      applyUserProperties(given); window.wallpaperPropertyListener = { ...wallpaperPropertyListener }; };`;
  const controls = {
    size: { type: 'slider', text: 'Size', value: 3, min: 0, max: 9 },
    mode: { type: 'dropdown', text: 'Mode', items: ['Calm', 'Wild'], value: 1 },
    go: { type: 'button', text: 'Again', value: 'Go' },
  };
  const properties = {
    on: { type: 'bool', text: 'Glow', value: false },
    tint: { type: 'color', text: 'Tint', value: '1 0 0', condition: 'on.value' },
    kind: { type: 'combo', text: 'Kind', value: 7, options: [{ label: 'Seven', value: 7 }] },
  };
  await installWallpapers(
    desktop.home,
    zipOf(lively({ Arguments: '--pause-event' }, controls, counting)),
    folderOf(wallpaperEngine({}, { properties }, reassigning)),
  );
  await desktop.startWith([], { scene: 'tide', maxFps: 15 });
  const tide = await desktop.appOf('Tide');
  expect(await tide.evaluate('[location.host, heard]')).toEqual([
    'tide.scene',
    [
      ['PropertyListener', 'size', 3],
      ['PropertyListener', 'mode', 1],
    ],
  ]);
  const framesASecond = await tide.evaluate<number>(`new Promise((done) => {
    const [from, start] = [counts.frames, performance.now()];
    const look = () => counts.frames - from < 10 ? requestAnimationFrame(look) : done(10000 / (performance.now() - start));
    look(); })`);
  expect(framesASecond).toBeLessThan(18);

  await desktop.cli('settings', 'tide', 'mode=Calm', 'go');
  await expect
    .poll(() => tide.evaluate('heard.slice(2)'))
    .toEqual([
      ['PropertyListener', 'mode', 0],
      ['PropertyListener', 'go', true],
    ]);

  const shop = await desktop.shop('Wallpapers');
  await desktop.button('Maximise', shop).click();
  await expect
    .poll(() => tide.evaluate(`latest('WallpaperPlaybackChanged')`))
    .toEqual(['{"IsPaused":true}']);
  const host = await desktop.hostOf('Tide');
  const standsStill = `(async () => { const now = () => JSON.stringify(frames[0].counts), before = now();
    for (let i = 0; i < 12; i++) await new Promise((next) => setTimeout(next, 16));
    return now() === before; })()`;
  await expect.poll(() => host.evaluate(standsStill)).toBe(true);

  await desktop.open('ember');
  const ember = await desktop.appOf('Ember');
  expect(await ember.evaluate('heard.slice(0, 2)')).toEqual([
    ['applyGeneralProperties', { fps: 15 }],
    [
      'applyUserProperties',
      { on: { value: false }, tint: { value: '1 0 0' }, kind: { value: 7, text: 'Seven' } },
    ],
  ]);
  await desktop.card('Ember').getByRole('button').first().click();
  await desktop.button('Settings', desktop.sheet).click();
  await expect(desktop.sheet.getByLabel('Kind')).toBeVisible();
  await expect(desktop.sheet.getByLabel('Tint')).toBeHidden();
  await desktop.sheet.getByLabel('Glow').check();
  await desktop.sheet.getByLabel('Tint').fill('#0000ff');
  await expect
    .poll(() => ember.evaluate(`latest('applyUserProperties')`))
    .toEqual([{ tint: { value: '0 0 1' } }]);
});

test('a playlist made in the Shop follows dark mode', async ({ desktop }) => {
  await desktop.startWith([scene('day'), scene('night')], { scene: 'night' });
  const setTheme = (theme: 'light' | 'dark') =>
    desktop.electron.evaluate(
      ({ nativeTheme }, chosen) => void (nativeTheme.themeSource = chosen),
      theme,
    );
  await setTheme('light');
  const shop = await desktop.shop('Playlists');
  await desktop.button('New playlist', shop).click();
  await desktop.sheet.getByLabel('Change the wallpaper').selectOption('With dark mode');
  for (const name of ['Night', 'Day']) await desktop.button(`Add ${name}`).click();
  await desktop.button('Move Day up').click();
  await desktop.button('Save and play on my desktop').click();
  await expect(desktop.card('Day and Night')).toContainText('On my desktop');
  await desktop.hostOf('Day');
  await setTheme('dark');
  await desktop.hostOf('Night');
});

test('a scene and a widget read their settings, and follow a change', async ({ desktop }) => {
  const settings = [{ key: 'size', type: 'slider', default: 2 }];
  const hooks =
    'tick(_, env) { window.seen = env.settings; }, onSettings(_, env) { window.told = env.settings.size; }';
  await desktop.run(scene('one', hooks, { settings }));
  const stage = await desktop.hostOf('One');
  expect(await stage.evaluate('seen')).toEqual({ size: 2 });
  await desktop.cli('settings', 'one', 'size=5');
  await expect.poll(() => stage.evaluate('[seen, window.told]')).toEqual([{ size: 5 }, 5]);

  await desktop.install(widget('two', 'window.seen = ctx.settings;', { settings }));
  await desktop.open('two');
  const seen = () => desktop.evaluateAt('widget-host', 'window.seen').catch(() => undefined);
  await expect.poll(seen).toEqual({ size: 2 });
  await desktop.cli('settings', 'two', 'size=7');
  await expect.poll(seen).toEqual({ size: 7 });
});

test('two dropped photos with one name are both installed', async ({ desktop }) => {
  await desktop.startWith([]);
  const photos = [RED, BLACK].map((color) => fileOf('IMG_0001.png', png(8, 8, color)));
  await desktop.drop(desktop.page.locator('.backdrop'), ...photos);
  await expect(desktop.sheet).toContainText('Install 2 of 2');
  await desktop.button('Install', desktop.sheet).click();
  await expect(desktop.sheet).toContainText('Installed 2 of 2');
  const { lines } = await desktop.cli('list', '--json');
  expect(lines.filter(({ name }) => name === 'IMG_0001')).toHaveLength(2);
});
