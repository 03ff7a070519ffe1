// Whether the painter's savings still hold in the system's Chromium, which is newer than our Electron.
import path from 'node:path';
import { build, preview } from 'vite';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { sandboxFlags } from '../../src/main/electron-runtime/sandbox';
import { ROOT } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { costOf } from './costs';
import { atMost } from './figure';
import type { Rig } from './rig';
import { Subject } from './subject';

const FLAGS = [
  '--kiosk',
  '--disable-gpu',
  '--no-first-run',
  '--enable-logging=stderr',
  '--disable-background-networking',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export async function savings(rig: Rig, [slug]: string[]) {
  ensureProgram('chromium', 'chromium');
  const { folder, entry, wallpaper } = rig.filesOf(slug);
  const config = {
    root: path.join(ROOT, 'test/bench/chromium'),
    configFile: false as const,
    logLevel: 'error' as const,
    publicDir: folder,
    build: { outDir: temporaryFolder() },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);

  async function frameCost(without: string) {
    const query = new URLSearchParams({ slug, entry, wallpaper, without });
    const args = [
      `--user-data-dir=${temporaryFolder()}`,
      `${server.resolvedUrls?.local[0]}?${query}`,
    ];
    const browser = new Subject(
      'chromium',
      [...sandboxFlags(), ...FLAGS, ...args],
      rig.display.env,
    );
    const { cores, fps } = await costOf(`Chromium without ${without}`, browser, slug);
    return cores / fps;
  }

  const withAll = await frameCost('nothing');
  const figures = [];
  for (const saving of ['direct_canvas', 'kept_backdrop']) {
    figures.push(atMost(`chromium_cpu_with_${saving}`, withAll / (await frameCost(saving)), 1));
  }
  await server.close();
  return figures;
}
