import { execFile, execFileSync, spawn } from 'node:child_process';
import { copyFileSync, cpSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test as base, type Desktop } from '../support/desktop';
import { writeFiles } from '../support/folder';
import { freePort } from '../support/listener';
import { temporaryFolder } from '../support/scratch';
import { LABEL, labelOf, synapseManifest } from '../support/synapse';

export { expect };

export async function podman(...args: string[]) {
  return (await promisify(execFile)('podman', args)).stdout.trim();
}

/** Gives the image's name. A null `slug` leaves the label out. */
export async function buildApp(slug: string | null, changes = {}, command = 'sh /start.sh') {
  const manifest = slug && synapseManifest(slug, changes);
  const name = `localhost/${slug ?? 'plain'}:${manifest ? manifest.metadata.version : 'latest'}`;
  const folder = temporaryFolder();
  cpSync(path.join(import.meta.dirname, 'app'), folder, { recursive: true });
  copyFileSync('/bin/busybox', path.join(folder, 'busybox'));
  writeFiles(folder, {
    Containerfile: `FROM scratch
      COPY . /
      ${manifest ? `LABEL ${LABEL}=${labelOf(manifest)}` : ''}
      CMD ${JSON.stringify(['/busybox', 'sh', '-c', command.replace('sh /start.sh', 'exec sh /start.sh')])}`,
  });
  await podman('build', '--quiet', '--layers=false', '--tag', name, folder);
  return name;
}

/** The ids of an app's containers, whether they run or not. */
export async function containersOf(slug: string) {
  const ids = await podman('ps', '--all', '--quiet', `--filter=name=^oddshell-.*-${slug}$`);
  return ids.split('\n').filter(Boolean);
}

export async function imagesOf(slug: string) {
  let names = '';
  // Podman fails the whole listing if an image is being removed as it reads.
  await expect(async () => {
    names = await podman('images', '--format={{.Repository}}:{{.Tag}}');
  }).toPass({ timeout: 20_000 });
  return names.split('\n').filter((name) => name.includes(slug));
}

/** The page inside the app's window, once it has loaded. */
export async function pageOf(desktop: Desktop, slug: string) {
  const frame = await desktop.appOf(slug.toUpperCase());
  await expect(frame.locator('h1')).toBeVisible();
  return frame;
}

export const PASSWORD = 'open sesame; $(true)';

interface Registry {
  host: string;
  /** Moves an image there, leaving none on this computer. */
  push(image: string, repository: string): Promise<string>;
}

export const test = base.extend<{ registry: Registry }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from its pattern
  async registry({}, use) {
    const host = `127.0.0.1:${await freePort()}`;
    const folder = temporaryFolder();
    writeFiles(folder, {
      htpasswd: execFileSync('htpasswd', ['-Bbn', 'tester', PASSWORD]),
      'config.yml': JSON.stringify({
        version: '0.1',
        storage: { filesystem: { rootdirectory: folder } },
        auth: { htpasswd: { realm: 'Tests', path: path.join(folder, 'htpasswd') } },
        http: { addr: host },
      }),
    });
    const server = spawn('docker-registry', ['serve', 'config.yml'], {
      cwd: folder,
      // It would take REGISTRY_AUTH_FILE for a setting of its own.
      env: { PATH: process.env.PATH },
      stdio: 'ignore',
    });
    await expect
      .poll(() =>
        fetch(`http://${host}/v2/`).then(
          ({ status }) => status,
          () => 0,
        ),
      )
      .toBe(401);
    await use({
      host,
      async push(image, repository) {
        const reference = `${host}/${repository}:${image.split(':')[1]}`;
        await podman('push', '--tls-verify=false', `--creds=tester:${PASSWORD}`, image, reference);
        await podman('rmi', image);
        return reference;
      },
    });
    server.kill();
  },
});
