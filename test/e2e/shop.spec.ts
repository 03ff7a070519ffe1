import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app, iconSet, scene } from '../support/bundles';
import { boxOf, expect, test } from '../support/desktop';

test('the first start has a scene, a widget and an app, and a removed starter stays away', async ({
  desktop,
}) => {
  await desktop.start();
  await desktop.hostOf('Lantern Bay');
  await desktop.hostOf('Clock');
  await desktop.button('Welcome').click();
  await (await desktop.appOf('Welcome')).getByText('Open the Shop').click();

  await desktop.shop('Apps');
  await desktop.button('Remove', desktop.card('Welcome')).click();
  await desktop.button('Remove', desktop.sheet).click();
  await expect(desktop.region('Shop')).toContainText('No apps yet');
  await desktop.restart();
  await expect(desktop.button('Welcome')).toHaveCount(0);
});

test('the Shop applies a scene and an icon set, which last, and opens an app', async ({
  desktop,
}) => {
  await desktop.startWith([scene('dot'), iconSet('green'), app('notes')]);
  for (const [department, name] of [
    ['Wallpapers', 'Dot'],
    ['Icon sets', 'Green'],
  ]) {
    await desktop.shop(department);
    await desktop.button('Apply', desktop.card(name)).click();
    await expect(desktop.card(name)).toContainText('Applied');
  }
  await desktop.shop('Apps');
  await desktop.button('Open', desktop.card('Notes')).click();
  await desktop.appOf('Notes');

  await desktop.restart();
  await desktop.hostOf('Dot');
  const { x, y } = await boxOf(desktop.button('Shop', desktop.dock));
  await expect
    .poll(() => desktop.colorAt(Math.round(x) + 20, Math.round(y) + 20))
    .toEqual([0, 255, 0]);
});

test('damaged preferences are set aside, and the user is told', async ({ desktop }) => {
  writeFileSync(path.join(desktop.home, 'preferences.json'), '{"format":1,"scene"');
  await desktop.start();
  await expect(desktop.notices).toContainText('Your settings were damaged');
  expect(readdirSync(desktop.home)).toContainEqual(
    expect.stringMatching(/^preferences\.json\.damaged-/),
  );
});
