import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { prepareRuntime } from '../../../src/main/runtime/electron-runtime';
import { FALLBACK_VERSION, hasFallback } from '../../../src/main/runtime/fallback-runtime';
import { ROOT } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';

// On a thread of its own, because the download blocks this one.
const EMPTY_MIRROR = `const { parentPort } = require('node:worker_threads');
const server = require('node:http').createServer((request, response) => {
  parentPort.postMessage(request.url);
  response.writeHead(404).end();
});
server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));`;

/** Electron's real installer, with nothing downloaded yet. */
function freshCheckout() {
  const root = temporaryFolder();
  const inside = (folder: string, name: string) => path.join(folder, 'node_modules', name);
  for (const file of ['install.js', 'package.json', 'checksums.json']) {
    cpSync(inside(ROOT, `electron/${file}`), inside(root, `electron/${file}`));
  }
  symlinkSync(inside(ROOT, '@electron'), inside(root, '@electron'));
  return root;
}

test.runIf(hasFallback())(
  'a failed download falls back, says so, and is not repeated',
  async () => {
    const mirror = new Worker(EMPTY_MIRROR, { eval: true });
    const [port] = await once(mirror, 'message');
    const asked = once(mirror, 'message');
    const cache = temporaryFolder();
    const executable = path.join(cache, 'oddshell', `electron-${FALLBACK_VERSION}`, 'electron');
    mkdirSync(path.dirname(executable), { recursive: true });
    writeFileSync(executable, '');
    vi.stubEnv('XDG_CACHE_HOME', cache);
    vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${port}/`);
    vi.stubEnv('ODDSHELL_ELECTRON', undefined);
    vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);
    const said = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(async () => {
      vi.unstubAllEnvs();
      said.mockRestore();
      await mirror.terminate();
    });

    const root = freshCheckout();
    expect(await prepareRuntime(root)).toEqual({ executable, source: 'fallback' });
    expect(await asked).toEqual([expect.stringMatching(/electron-v.*\.zip$/)]);
    await prepareRuntime(root);
    const warning = expect.stringMatching(/could not be downloaded.*fallback.*no security fixes/);
    expect(said.mock.calls.flat()).toEqual(['Downloading Electron…', warning, warning]);
  },
);
