// A later version of the built deb, and a server on loopback that offers it as GitHub would.
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { createPackage, extractAll } from '@electron/asar';
import { describeRelease } from '../../scripts/release/describe';
import type { Release } from '../../src/shared/update-ipc';
import { temporaryFolder } from '../support/scratch';
import { PROGRAM, run } from './machine';

/** An AppImage's tools come from GitHub. To the updater it is only a file to put in place and run. */
export const NEXT_IMAGE = '#!/bin/sh\necho "$0" > ~/started\n';

/** The same code under another version, in both places that hold one. Gives the release's folder. */
export async function repack(deb: string, release: Release) {
  const [root, app, folder] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  const edit = (file: string, from: RegExp, to: string) =>
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  await run(['dpkg-deb', '--raw-extract', deb, root]);
  edit(path.join(root, 'DEBIAN/control'), /(?<=^Version: ).*/m, release.version);
  const archive = path.join(root, PROGRAM, 'resources/app.asar');
  extractAll(archive, app);
  edit(path.join(app, 'package.json'), /(?<="version": ?")[^"]+/, release.version);
  await createPackage(app, archive);
  const architecture = await run(['dpkg', '--print-architecture']);
  const next = path.join(folder, `oddshell_${release.version}_${architecture}.deb`);
  await run(['dpkg-deb', '--root-owner-group', '-Zgzip', '-z1', '--build', root, next]);
  for (const used of [root, app]) rmSync(used, { recursive: true });
  const image = `oddshell-linux-${process.arch === 'x64' ? 'x86_64' : process.arch}.AppImage`;
  writeFileSync(path.join(folder, image), NEXT_IMAGE);
  await describeRelease(folder, release);
  return folder;
}

type Fault = 'silent' | 'altered' | 'cutOff' | 'stalled' | 'older' | 'signInPage' | 'insecure';

export class ReleaseServer {
  fault?: Fault;
  readonly requests: { url: string; headers: IncomingHttpHeaders }[] = [];
  openDownloads = 0;
  #port = 0;
  readonly #server = createServer(({ url = '', headers }, response) => {
    this.requests.push({ url, headers });
    if (this.fault === 'silent') return;
    const { pathname } = new URL(url, this.page);
    const name = path.basename(pathname);
    if (!pathname.startsWith('/files/')) {
      const host = this.fault === 'insecure' ? 'releases.invalid' : headers.host;
      return void response.writeHead(302, { Location: `http://${host}/files/${name}` }).end();
    }
    const bytes = readFileSync(path.join(this.folder, name));
    if (this.fault === 'signInPage') return void response.end('<h1>Sign in to our Wi-Fi</h1>');
    if (this.fault === 'older')
      return void response.end(bytes.toString().replace(/(?<=^version: ).*/m, '0.0.1'));
    response.setHeader('Content-Length', bytes.length);
    if (!name.endsWith('.deb') || !this.fault) return void response.end(bytes);
    this.openDownloads += 1;
    response.on('close', () => (this.openDownloads -= 1));
    const half = bytes.length >> 1;
    if (this.fault === 'altered') response.end(bytes.fill(bytes[half] ^ 1, half, half + 1));
    else if (this.fault === 'cutOff')
      response.write(bytes.subarray(0, half), () => response.destroy());
    else {
      // Progress is reported only with a chunk, and at most once a second.
      response.write(bytes.subarray(0, half));
      const trickle = setInterval(() => response.write('.'), 200);
      response.on('close', () => clearInterval(trickle));
    }
  });

  constructor(private readonly folder: string) {}

  get page() {
    return `http://127.0.0.1:${this.#port}/releases/latest`;
  }

  /** On the same port each time. */
  async start() {
    this.#port = await listen(this.#server, this.#port);
  }

  stop() {
    this.#server.close().closeAllConnections();
  }
}

/** A proxy that asks for a password, notes what it is asked for, and passes nothing on. */
export async function refusingProxy() {
  const asked: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    asked.push(url);
    response.writeHead(502).end();
  }).on('connect', ({ url, headers }, socket) => {
    const pair = headers['proxy-authorization']?.split(' ')[1];
    if (pair) asked.push(`${atob(pair)}@${url}`);
    const status = pair ? '502 Bad Gateway' : '407 Sign In\r\nProxy-Authenticate: Basic realm="a"';
    socket.on('error', () => undefined).end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`);
  });
  const url = `http://ada:secret@127.0.0.1:${await listen(server, 0)}`;
  return { url, asked, close: () => server.close() };
}

async function listen(server: Server, port: number) {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}
