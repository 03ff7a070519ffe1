import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app, cursorSet, iconSet, scene, widget } from '../support/bundles';
import { serveCatalog } from '../support/catalog';
import { boxOf, expect, test } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';

test('the first start is furnished, every starter runs, and a removed one stays away', async ({
  desktop,
}) => {
  await desktop.start();
  await desktop.hostOf('Lantern Bay');
  await desktop.hostOf('Clock');
  await (await desktop.hostOf('Note')).getByLabel('Note').fill('Milk');
  for (const [slug, name] of [
    ['glow-reef', 'Glow Reef'],
    ['paper-dunes', 'Paper Dunes'],
    ['focus-timer', 'Focus'],
  ]) {
    await desktop.open(slug);
    await desktop.hostOf(name);
  }
  await (await desktop.hostOf('Focus')).getByText('Start').click();
  await desktop.button('Welcome').click();
  await (await desktop.appOf('Welcome')).getByText('Open the Shop').click();
  // A click on its dock icon just after it has opened would minimise it.
  await expect(desktop.region('Shop')).toBeVisible();
  await expect(await desktop.shop('Settings')).toContainText('Nothing has had an error');

  await desktop.shop('Apps');
  await desktop.chooseFor('Welcome', 'Details');
  await desktop.button('Remove').click();
  await desktop.button('Remove', desktop.sheet).click();
  await expect(desktop.region('Shop')).toContainText('No apps yet');
  await desktop.restart();
  await expect(desktop.button('Welcome')).toHaveCount(0);
  await expect((await desktop.hostOf('Note')).getByLabel('Note')).toHaveValue('Milk');
  await expect((await desktop.hostOf('Focus')).getByText('Pause')).toBeAttached();
});

test('scenes are searched, filtered, previewed and kept, and sets apply at once', async ({
  desktop,
}) => {
  const calm = ['one', 'two', 'three'].map((slug) => scene(slug, '', { category: 'Calm' }));
  await desktop.startWith(
    [
      ...calm,
      scene('odd-one', '', { tags: ['Océan'], category: 'Wild' }),
      iconSet('green'),
      cursorSet('sparks'),
    ],
    { scene: 'one' },
  );
  const shop = await desktop.shop('Wallpapers');
  await shop.getByLabel('Category').selectOption('Calm');
  await expect(shop.getByRole('listitem')).toHaveCount(3);
  await expect(desktop.card('Two')).toContainText('New');

  await desktop.chooseFor('Two', 'Preview');
  await desktop.hostOf('Two');
  await expect(shop).toBeHidden();
  await desktop.button('Cancel').click();
  await desktop.hostOf('One');
  await desktop.chooseFor('Two', 'Preview');
  await desktop.button('Keep in this window').click();
  await expect(desktop.card('Two')).toContainText('In the Oddshell window');

  await shop.getByLabel('Search the Shop').fill('ocean');
  await expect(shop.getByRole('listitem')).toHaveText([/Odd-one/]);
  await desktop.button('Favourite', desktop.card('Odd-one')).click();
  await desktop.shop('Home');
  await expect(shop.getByRole('region', { name: 'Favourites' })).toContainText('Odd-one');

  for (const [department, name] of [
    ['Icon sets', 'Green'],
    ['Cursors', 'Sparks'],
  ]) {
    await desktop.shop(department);
    await desktop.button('Use in the window', desktop.card(name)).click();
  }
  const { x, y } = await boxOf(desktop.button('Shop', desktop.dock));
  await expect
    .poll(() => desktop.colorAt(Math.round(x) + 20, Math.round(y) + 20))
    .toEqual([0, 255, 0]);
  const trail = desktop.page.locator('.cursor-effect');
  const isDrawn = trail.evaluate(
    (canvas) =>
      new Promise((seen) =>
        new MutationObserver(() => !canvas.hidden && seen(true)).observe(canvas, {
          attributes: true,
        }),
      ),
  );
  await expect(trail).toBeHidden();
  await desktop.page.mouse.move(600, 20, { steps: 10 });
  expect(await isDrawn).toBe(true);
  await expect(trail).toBeHidden();

  await desktop.restart();
  await desktop.hostOf('Two');
});

test("an app's details show its errors as text, and set its place, and clear its data", async ({
  desktop,
}) => {
  const markup = '<img src=x onerror=alert(1)>';
  const body = `<p></p><script>localStorage.visits = +(localStorage.visits ?? 0) + 1; const url = '/odd/v1/apps/store/notes/a';
    fetch(url).then((r) => r.json()).then(async ({ value }) => { await fetch(url, { method: 'PUT', body: '{"value":1}' });
      document.querySelector('p').textContent = localStorage.visits + ' ' + value; throw new Error('Out of ink'); })</script>`;
  await desktop.run(app('notes', body, { description: markup }));
  const shown = () =>
    desktop.evaluateAt('/odd-app/notes', `document.querySelector('p')?.textContent`);
  await expect.poll(shown).toBe('1 null');
  await desktop.button('More', desktop.region('Notes')).click();
  await desktop.page.getByRole('menuitem', { name: 'Reload' }).click();
  await expect.poll(shown).toBe('2 1');

  await desktop.shop('Apps');
  await desktop.card('Notes').getByRole('button').first().click();
  await expect(desktop.sheet).toContainText(`${markup}App · 1.0.0 · by Tests · 1 kB`);
  await expect(desktop.sheet.getByRole('group', { name: 'Recent errors' })).toContainText(
    'Out of ink',
  );
  await desktop.sheet.getByLabel('Show its icon').uncheck();
  await desktop.sheet.getByLabel('Pin to dock').check();
  await desktop.button('Clear data').click();
  await desktop.button('Clear data', desktop.sheet).click();
  const reloaded = () =>
    desktop.evaluateAt('/odd-app/', 'document.querySelector("p")?.textContent');
  await expect.poll(reloaded).toBe('1 null');
  await desktop.button('Done').click();

  await expect(
    (await desktop.shop('Settings')).getByRole('region', { name: 'Errors' }),
  ).toContainText('app.notes');
  await desktop.button('Notes', desktop.dock).click({ button: 'right' });
  await expect(desktop.page.getByRole('menuitem', { name: 'Unpin from dock' })).toBeVisible();
  await expect(desktop.page.locator('.desktop-icon')).toHaveText(['Shop']);
});

test('a catalog is added, installed from and updated from, and a wrong file is refused', async ({
  desktop,
}) => {
  const server = await serveCatalog([widget('card'), app('notes', '', { version: '2.0.0' })]);
  server.publish(app('forged'), { sha256: '0'.repeat(64) });
  await desktop.startWith([app('notes')]);
  const shop = await desktop.shop('Settings');
  await expect(shop.getByRole('group', { name: 'odd', exact: true })).toContainText(
    'not contacted yet',
  );
  await shop.getByLabel('Catalog address').fill(server.address);
  await desktop.button('Add catalog').click();
  await expect(shop).toContainText('3 items');

  await desktop.shop('Home');
  await desktop.button('Get', desktop.card('Forged')).click();
  await expect(desktop.sheet).toContainText("does not match its catalog's SHA-256");
  await desktop.button('Done').click();
  await desktop.card('Card').scrollIntoViewIfNeeded();
  await expect(desktop.card('Card').locator('img')).toHaveJSProperty('naturalWidth', 16);
  await desktop.button('Get', desktop.card('Card')).click();
  await desktop.button('Install', desktop.sheet).click();
  await expect(desktop.card('Card')).toHaveAttribute('data-flashing', 'true');
  await expect(desktop.card('Card').locator('img')).toHaveJSProperty('naturalWidth', 16);

  await desktop.button('Update to 2.0.0').click();
  await desktop.button('Replace').click();
  await desktop.chooseFor('Notes', 'Details');
  await expect(desktop.sheet).toContainText('App · 2.0.0');
  server.close();
});

test('a workspace is exported, and imported with what is missing fetched from a catalog', async ({
  desktop,
}) => {
  const file = path.join(temporaryFolder(), 'Evening.odd');
  const [dusk, card] = [scene('dusk'), widget('card')];
  const placements = [{ slug: 'notes', desktop: true, taskbar: true }];
  await desktop.startWith([dusk, card, app('notes')], { scene: 'dusk', placements });
  await desktop.open('card');
  await desktop.electron.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, file);
  await desktop.page.locator('.backdrop').click({ button: 'right' });
  await desktop.page.getByRole('menuitem', { name: 'Export workspace…' }).click();
  await expect(desktop.notices).toContainText('Saved Evening.odd.');
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
    format: 'com.regionallyfamous.odd.workspace',
    schema: 1,
    name: 'Evening',
    prefs: { wallpaper: 'dusk' },
    desktop: { widgets: { enabled: ['odd/card'] }, apps: { pinned: ['notes'] } },
    content: [
      { type: 'scene', slug: 'dusk' },
      { type: 'widget', slug: 'card' },
      { type: 'app', slug: 'notes' },
    ],
  });

  const server = await serveCatalog([dusk]);
  await desktop.button('Take out of the Oddshell window').click();
  await desktop.cli('remove', 'dusk', 'notes');
  await desktop.cli('catalog', 'add', server.address);
  await desktop.drop(desktop.dock, file);
  await expect(desktop.sheet).toContainText('notesAppIn no catalog');
  await desktop.button('Get').click();
  await desktop.button('Install').click();
  await desktop.button('Apply without them').click();
  await desktop.hostOf('Dusk');
  await desktop.hostOf('Card');
  server.close();
});

test('damaged preferences are set aside, and the user is told', async ({ desktop }) => {
  writeFileSync(path.join(desktop.home, 'preferences.json'), '{"format":1,"scene"');
  await desktop.start();
  await expect(desktop.notices).toContainText('preferences.json was damaged');
  expect(readdirSync(desktop.home)).toContainEqual(
    expect.stringMatching(/^preferences\.json\.damaged-/),
  );
});
