import type { Desktop } from '../support/desktop';
import { buildApp, containersOf, expect, pageOf, podman, test } from './rig';

async function open(desktop: Desktop, slug: string, ...how: [object?, string?]) {
  await desktop.cli('install', await buildApp(slug, ...how));
  await desktop.startWith([]);
  await desktop.open(slug);
  return desktop.region(slug.toUpperCase());
}

test('an app that never gets healthy shows progress, then why, with its log', async ({
  desktop,
}) => {
  const window = await open(
    desktop,
    'sick',
    { 'lifecycle.start_timeout_ms': 4000 },
    'touch /dev/shm/sick; sh /start.sh',
  );
  await expect(window.getByRole('status').first()).toContainText('Waiting for /health to answer');
  await expect(window.getByRole('alert')).toContainText('/health answers 503, not 200');
  await expect(window.getByRole('log')).toContainText('Listening on 80');
  await expect(window.locator('iframe')).toHaveCount(0);
  expect((await desktop.cli('container', 'status', '--json')).lines).toMatchObject([
    { state: 'unhealthy' },
  ]);

  await podman('exec', (await containersOf('sick'))[0], '/busybox', 'rm', '/dev/shm/sick');
  await pageOf(desktop, 'sick');
});

test('an app that falters keeps its page, and one that dies while open can be restarted', async ({
  desktop,
}) => {
  const window = await open(desktop, 'frail');
  const page = await pageOf(desktop, 'frail');
  const [id] = await containersOf('frail');
  await page.getByLabel('Draft').fill('Unsaved');
  await podman('exec', id, '/busybox', 'touch', '/dev/shm/sick');
  await expect(window.getByRole('alert')).toContainText('FRAIL is not healthy');
  await podman('exec', id, '/busybox', 'rm', '/dev/shm/sick');
  await expect(window.getByRole('alert')).toBeHidden();
  await expect(page.getByLabel('Draft')).toHaveValue('Unsaved');

  await podman('kill', '--signal=USR1', id);
  await expect(window.getByRole('alert')).toContainText('stopped by itself, with exit code 3');
  await expect(window.getByRole('log')).toContainText('Out of cheese');
  await desktop.button('Restart', window).click();
  await pageOf(desktop, 'frail');

  await desktop.cli('container', 'stop', 'frail');
  await expect(window).toContainText('FRAIL is stopped');
  expect(await containersOf('frail')).toEqual([]);
});

test("quitting stops our containers, a crash's are cleared up, and no others are touched", async ({
  desktop,
  otherDesktop,
}) => {
  const window = await open(desktop, 'tidy');
  await pageOf(desktop, 'tidy');
  await desktop.button('Close', window).click();
  await expect(window).toBeHidden();
  const [crashed] = await containersOf('tidy');
  await otherDesktop.cli('install', 'localhost/tidy:1.0.0');
  await otherDesktop.cli('container', 'start', 'tidy');
  const others = (await containersOf('tidy')).filter((id) => id !== crashed);
  const bystander = await podman('run', '-d', '-e', 'SYNAPSE_APP_PORT=80', 'localhost/tidy:1.0.0');

  desktop.electron.process().kill('SIGKILL');
  // This waits for its pipes to close too, so the container's helpers must not have inherited them.
  await desktop.electron.waitForEvent('close');
  expect(await containersOf('tidy')).toContain(crashed);
  await desktop.start();
  await expect.poll(() => containersOf('tidy')).toEqual(others);

  await desktop.open('tidy');
  await pageOf(desktop, 'tidy');
  await desktop.quit();
  expect(await containersOf('tidy')).toEqual(others);
  expect(others).toHaveLength(1);
  expect(await podman('inspect', '--format={{.State.Running}}', ...others, bystander)).toBe(
    'true\ntrue',
  );
});
