import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeFiles } from '../support/folder';
import { temporaryFolder } from '../support/scratch';
import { buildApp, containersOf, expect, imagesOf, pageOf, podman, test } from './rig';

test('each way of saving an image installs and runs, and leaves no name behind', async ({
  desktop,
}) => {
  const image = await buildApp('saved');
  const folder = temporaryFolder();
  for (const format of ['docker-archive', 'oci-archive', 'oci-dir']) {
    await podman('save', `--format=${format}`, `--output=${path.join(folder, format)}`, image);
  }
  writeFileSync(
    path.join(folder, 'a.tgz'),
    gzipSync(readFileSync(path.join(folder, 'docker-archive'))),
  );
  await podman('rmi', image);

  for (const name of readdirSync(folder)) {
    expect(await desktop.cli('install', path.join(folder, name))).toMatchObject({ code: 0 });
    expect(await desktop.cli('container', 'start', 'saved')).toMatchObject({ code: 0 });
    await desktop.cli('remove', 'saved');
    expect(await imagesOf('saved')).toEqual([]);
  }

  await desktop.startWith([]);
  await desktop.drop(desktop.dock, path.join(folder, 'a.tgz'));
  await desktop.button('Install', desktop.sheet).click();
  await pageOf(desktop, 'saved');
});

test("smoke tries a local image, explains each failure, and leaves only the user's image", async ({
  desktop,
}) => {
  const images = [
    await buildApp('sound'),
    await buildApp('inward', { 'lifecycle.stop_grace_ms': 0 }, 'exec httpd -f -p 127.0.0.1:80'),
    await buildApp(
      'astray',
      { 'lifecycle.start_timeout_ms': 3000 },
      'SYNAPSE_APP_PORT=81 sh /start.sh',
    ),
    await buildApp('brief', {}, 'echo No config; exit 2'),
  ];
  const { lines } = await desktop.cli('smoke', ...images, 'absent:1', '--json');
  expect(lines).toMatchObject([
    { ok: true, slug: 'sound' },
    { code: 'bound_to_loopback', message: expect.stringContaining('0.0.0.0') },
    { code: 'unhealthy', message: expect.stringContaining('port 81, but its manifest says 80') },
    { code: 'container_exited', message: expect.stringMatching(/exit code 2.*No config/s) },
    { code: 'image_not_found' },
  ]);
  for (const slug of ['sound', 'inward', 'astray', 'brief']) {
    expect(await containersOf(slug)).toEqual([]);
    expect(await imagesOf(slug)).toEqual([`localhost/${slug}:1.0.0`]);
  }
});

test('a folder is mounted only while it is allowed, and only as it was allowed', async ({
  desktop,
}) => {
  const host = writeFiles(path.join(temporaryFolder(), 'my data'), { 'a.txt': 'Mine' });
  const asking = (version: string, readonly?: boolean) =>
    buildApp('reader', {
      'metadata.version': version,
      'runtime.volumes': [{ host, container: '/data', readonly }],
    });
  const inside = async (script: string) =>
    podman(
      'exec',
      (await containersOf('reader'))[0],
      '/busybox',
      'sh',
      '-c',
      `${script} 2>&1; true`,
    );
  await desktop.startWith([]);
  const shop = await desktop.shop('Apps');
  await desktop.button('Add from Docker or Podman…', shop).click();
  await desktop.sheet.getByLabel('Container image').fill(await asking('1.0.0'));
  await desktop.button('Look it up').click();
  await expect(desktop.sheet).toContainText(`It asks to read ${host}`);
  await desktop.button('Install', desktop.sheet).click();
  const page = await pageOf(desktop, 'reader');
  expect(await inside('cat /data/a.txt')).toContain('No such file');

  await desktop.open('reader');
  await desktop.button('Review', desktop.notices).click();
  await desktop.sheet.getByLabel(`Let it read ${host}`).check();
  await expect.poll(() => page.isDetached()).toBe(true);
  await expect(desktop.sheet).toContainText('Healthy');
  expect(await inside('cat /data/a.txt; touch /data/b.txt')).toMatch(/^Mine.*Read-only/);

  const { stderr } = await desktop.cli('install', await asking('2.0.0', false), '--force', '--yes');
  expect(stderr).toContain(`It asks to read and change ${host}`);
  await desktop.cli('container', 'start', 'reader');
  expect(await inside('cat /data/a.txt')).toContain('No such file');
  await desktop.cli('container', 'allow', 'reader', host);
  await inside('touch /data/b.txt');
  expect(readdirSync(host)).toEqual(['a.txt', 'b.txt']);
  await desktop.cli('container', 'deny', 'reader', host);
  expect(await inside('cat /data/a.txt')).toContain('No such file');
});
