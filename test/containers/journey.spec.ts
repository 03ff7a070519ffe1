import { app, writeBundle } from '../support/bundles';
import { oddshell } from '../support/cli';
import { buildApp, containersOf, expect, imagesOf, pageOf, PASSWORD, podman, test } from './rig';

test('an app is pushed, found in the catalog, installed, opened, themed, updated and removed', async ({
  desktop,
  registry,
}) => {
  const scopes = { 'capabilities.scopes': ['projects:read'] };
  await registry.push(await buildApp('notes', scopes), 'team/notes');
  await registry.push(await buildApp(null), 'team/plain');
  await desktop.startWith([]);

  const shop = await desktop.shop('Settings');
  await shop.getByLabel('Catalog address').fill(registry.host);
  await desktop.button('Add catalog').click();
  await expect(shop.getByRole('alert')).toContainText('wants a sign-in');
  await shop.getByText('Sign in to an image registry').click();
  await shop.getByLabel('User name').fill('tester');
  await shop.getByLabel('Password').fill(PASSWORD);
  await desktop.button('Add catalog').click();
  await expect(shop.getByRole('group', { name: registry.host })).toContainText('1 bundle');

  await desktop.shop('Apps');
  await desktop.button('Get', desktop.card('NOTES')).click();
  await expect(desktop.sheet).toContainText('projects:read. These need a Synapse server');
  await desktop.button('Install', desktop.sheet).click();
  const page = await pageOf(desktop, 'notes');
  await expect(desktop.card('NOTES')).toContainText('Healthy');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.evaluate("localStorage.kept = 'yes'");

  await desktop.page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await desktop.button('Shop', desktop.dock).click();
  await desktop.shop('Settings');
  await shop.getByText('Advanced').click();
  await shop.getByLabel('Light or dark for Synapse apps').selectOption('Light');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');

  const [first] = await containersOf('notes');
  await registry.push(await buildApp('notes', { 'metadata.version': '1.1.0' }), 'team/notes');
  expect((await desktop.cli('update', '--json')).lines).toMatchObject([
    { ok: true, version: '1.1.0' },
  ]);
  await expect.poll(() => page.isDetached()).toBe(true);
  expect(await (await pageOf(desktop, 'notes')).evaluate('localStorage.kept')).toBe('yes');
  expect(await containersOf('notes')).toEqual([expect.not.stringMatching(first)]);

  await desktop.shop('Apps');
  await desktop.card('NOTES').getByRole('checkbox').check();
  await desktop.button('Remove').click();
  await desktop.button('Remove', desktop.sheet).click();
  await expect(desktop.region('NOTES')).toBeHidden();
  await expect.poll(() => imagesOf('notes')).toEqual([]);
  expect(await containersOf('notes')).toEqual([]);
});

test('the CLI alone signs in, installs by reference, starts, updates, stops and removes', async ({
  desktop,
  registry,
}) => {
  const run = async (...args: string[]) => (await desktop.cli(...args, '--json')).lines[0];
  const reference = await registry.push(await buildApp('solo'), 'solo');
  expect(await run('install', reference)).toMatchObject({ code: 'sign_in_needed' });
  const signIn = (password: string) =>
    oddshell(
      desktop.home,
      ['catalog', 'add', registry.host, '--username=tester', '--json'],
      {},
      password,
    );
  expect((await signIn('wrong')).lines).toMatchObject([{ code: 'sign_in_needed' }]);
  expect((await signIn(`${PASSWORD}\n`)).lines).toMatchObject([{ ok: true, count: 1 }]);
  await run('catalog', 'remove', registry.host);

  expect(await run('install', reference)).toMatchObject({
    ok: true,
    slug: 'solo',
    image: reference,
  });
  expect(await run('install', writeBundle(app('solo')), '--force')).toMatchObject({
    code: 'slug_type_mismatch',
  });
  expect(await run('container', 'status')).toMatchObject({ state: 'stopped', url: null });
  const { url } = await run('container', 'start', 'solo');
  expect(await run('container', 'status')).toMatchObject({ state: 'healthy', url });
  expect(await run('container', 'restart', 'solo')).toMatchObject({ state: 'healthy', url });

  const [id] = await containersOf('solo');
  expect(await podman('port', id)).toBe(`80/tcp -> 127.0.0.1:${new URL(url).port}`);
  expect(await podman('exec', id, '/busybox', 'cat', '/proc/1/status')).toMatch(
    /CapBnd:\s0+e3\n.*NoNewPrivs:\s1/s,
  );

  await registry.push(await buildApp('solo', { 'metadata.version': '2.0.0' }), 'solo');
  expect(await run('update', '--check')).toMatchObject({ available: '2.0.0' });
  expect(await run('update')).toMatchObject({ version: '2.0.0' });
  expect(await containersOf('solo')).toEqual([]);
  expect(await run('rollback', 'solo')).toMatchObject({ version: '1.0.0' });
  expect(await run('container', 'start', 'solo')).toMatchObject({ state: 'healthy', url });
  expect(await run('container', 'stop', 'solo')).toMatchObject({ state: 'stopped' });
  expect((await run('container', 'logs', 'solo')).log).toBe('Listening on 80\nStopping\n');
  await run('container', 'start', 'solo');
  await run('remove', 'solo');
  expect([...(await containersOf('solo')), ...(await imagesOf('solo'))]).toEqual([]);
});
