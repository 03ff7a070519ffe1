import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { ensureFile } from '../../src/main/electron-runtime/linux-packages';
import { freePort } from '../support/listener';
import { temporaryFolder } from '../support/scratch';

const WORDPRESS = '/usr/share/wordpress';
const PACKAGES = ['wordpress', 'php-cli', 'php-mysql', 'mariadb-server'];
const PATIENCE = { timeout: 60_000, interval: 100 };
const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export interface RealWordPress {
  address: string;
  version: string;
  cookie: string;
  nonce: string;
  applicationPassword: string;
  stop(): Promise<void>;
}

/** An empty site of Debian's WordPress on a loopback port, with a database server of its own. */
export async function startWordPress({ subfolder = '', permalinks = '/%postname%/' } = {}) {
  for (const file of [WORDPRESS, '/usr/bin/php', '/usr/sbin/mariadbd']) ensureFile(file, PACKAGES);
  const folder = temporaryFolder();
  const served = path.join(folder, 'www');
  const site = path.join(served, subfolder);
  const socket = path.join(folder, 'db.sock');
  const host = `127.0.0.1:${await freePort()}`;
  const address = `http://${host}${subfolder}`;
  const servers: ChildProcess[] = [];
  const stop = async () => {
    const running = servers.filter((server) => server.kill());
    await Promise.all(running.map((server) => once(server, 'exit')));
  };

  try {
    const options = ['--no-defaults', `--datadir=${folder}/db`, `--user=${userInfo().username}`];
    execFileSync('mariadb-install-db', [...options, '--auth-root-authentication-method=normal']);
    const listening = [`--socket=${socket}`, '--skip-networking'];
    servers.push(spawn('/usr/sbin/mariadbd', [...options, ...listening], { stdio: 'ignore' }));
    await vi.waitUntil(() => existsSync(socket), PATIENCE);
    execFileSync('mariadb', ['--no-defaults', '-uroot', '-S', socket, '-e', 'CREATE DATABASE wp']);

    mkdirSync(site, { recursive: true });
    execFileSync('cp', ['-RL', `${WORDPRESS}/.`, site]);
    cpSync(here('wp-config.php'), path.join(site, 'wp-config.php'));
    writeFileSync(path.join(site, 'site.json'), JSON.stringify({ address, socket, permalinks }));
    const installed = execFileSync('php', [here('install.php'), site], { encoding: 'utf8' });
    servers.push(spawn('php', ['-S', host, '-t', served], { stdio: 'ignore' }));
    await vi.waitFor(() => fetch(`${address}/?rest_route=/`), PATIENCE);
    return { ...JSON.parse(installed), address, stop } as RealWordPress;
  } catch (error) {
    await stop();
    throw error;
  }
}
