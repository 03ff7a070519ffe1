import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { createWriteStream, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { formatBytes } from '../../shared/format';
import { sendFromNode } from '../network/node-transport';
import { notice } from './notice';

const SILENCE_LIMIT_MS = 60_000;

/** For an npm install of Oddshell, which does not bring Electron's package with it. */
export function installPackage(project: string, version: string): void {
  mkdirSync(project, { recursive: true });
  const wanted = { private: true, dependencies: { electron: version } };
  writeFileSync(path.join(project, 'package.json'), JSON.stringify(wanted));
  // On Windows, npm is a batch file.
  const command = 'npm install --ignore-scripts --no-audit --loglevel=error';
  assertRan(spawnSync(command, { cwd: project, shell: true, encoding: 'utf8' }));
}

/**
 * Electron's own installer shows no progress for half a minute, and says only "fetch failed". So we
 * fill its cache, by way of its own library and checksums, and leave it to unpack what it finds.
 */
export async function installElectron(folder: string): Promise<void> {
  const installer = path.join(folder, 'install.js');
  const read = (name: string): unknown => JSON.parse(readFileSync(path.join(folder, name), 'utf8'));
  const library = pathToFileURL(createRequire(installer).resolve('@electron/get')).href;
  const { downloadArtifact } = (await import(library)) as {
    downloadArtifact: (details: object) => Promise<string>;
  };
  await downloadArtifact({
    artifactName: 'electron',
    version: (read('package.json') as { version: string }).version,
    checksums: read('checksums.json'),
    cacheRoot: process.env.electron_config_cache,
    downloader: { download },
  });
  // It downloads for itself if it wants another architecture than we took, as under Rosetta.
  const env = { ...process.env, ELECTRON_GET_USE_PROXY: '1' };
  assertRan(spawnSync(process.execPath, [installer], { env, encoding: 'utf8' }));
}

async function download(url: string, file: string): Promise<void> {
  const giveUp = new AbortController();
  const silence = new Error(`${new URL(url).host} was silent for a minute`);
  const timer = setTimeout(() => giveUp.abort(silence), SILENCE_LIMIT_MS);
  try {
    const { ok, status, headers, body } = await sendFromNode(
      url,
      { signal: giveUp.signal },
      'follow',
    );
    if (!ok || !body) throw new Error(`${url} answered ${status}`);
    const show = progressTo(Number(headers.get('Content-Length')));
    async function* counted(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        timer.refresh();
        show(chunk.length);
        yield chunk;
      }
    }
    mkdirSync(path.dirname(file), { recursive: true });
    await pipeline(counted(body), createWriteStream(file));
  } finally {
    clearTimeout(timer);
  }
}

/** A line for each tenth, which reads as well in a CI log as in a terminal. */
function progressTo(totalBytes: number): (moreBytes: number) => void {
  const stepBytes = totalBytes / 10 || 10_000_000;
  let doneBytes = 0;
  return (moreBytes) => {
    const stepsBefore = Math.floor(doneBytes / stepBytes);
    doneBytes += moreBytes;
    if (Math.floor(doneBytes / stepBytes) === stepsBefore) return;
    notice(`  ${formatBytes(doneBytes)}${totalBytes ? ` of ${formatBytes(totalBytes)}` : ''}`);
  };
}

function assertRan({ status, error, stderr }: SpawnSyncReturns<string>): void {
  if (status !== 0) throw error ?? new Error(stderr.trim().split('\n').slice(0, 3).join(' '));
}
