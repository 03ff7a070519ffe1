// How long things take to start and to install. Each side takes turns with the other.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { builtFolders } from '../../src/main/system/folders';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { app, entriesOf, png, scene, widget } from '../support/bundles';
import { ROOT } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { zip } from '../support/zip';
import { atMost, ratio } from './figure';
import type { Rig } from './rig';
import type { Subject } from './subject';

async function untilFirstFrame(starting: Promise<Subject>, slug: string) {
  const subject = await starting;
  await subject.hear('frames', slug);
  const elapsedMs = performance.now() - subject.startedMs;
  await subject.end();
  return elapsedMs;
}

export async function launching(rig: Rig, [slug]: string[]) {
  const value = await ratio(
    'launch',
    () => untilFirstFrame(rig.wallpaper(slug), slug),
    () => untilFirstFrame(rig.baseline(slug), slug),
  );
  return [atMost('launch_to_first_frame', value, 1)];
}

/** `newRig` holds one scene, and the shell adds an app and a widget. */
export async function crowding(newRig: () => Promise<Rig>, [slug]: string[]) {
  const icon = { 'icon.png': png(128, 128, [90, 60, 200]) };
  const kinds = [(name: string) => app(name, 'Hi', { icon: 'icon.png' }, icon), scene, widget];
  const filler = (count: number) =>
    Array.from({ length: count - 3 }, (_, n) => kinds[n % 3](`filler-${n}`));
  const [few, many] = [await newRig(), await newRig()];
  await few.add(filler(5));
  await many.add(filler(500));
  const value = await ratio(
    'start with 500 bundles',
    () => untilFirstFrame(many.shell(slug), slug),
    () => untilFirstFrame(few.shell(slug), slug),
  );
  return [atMost('start_500_bundles_against_5', value, 1.2)];
}

export async function installing() {
  ensureProgram('unzip', 'unzip');
  const fileBytes = Math.floor((24 * 1024 * 1024) / 1998);
  const files = Array.from({ length: 1998 }, (_, n) => ({
    name: `assets/${n % 40}/${n}.txt`,
    data: randomBytes(fileBytes / 2).toString('hex'),
  }));
  const archive = path.join(temporaryFolder(), 'large.wp');
  writeFileSync(archive, zip([...entriesOf(app('large')), ...files]));

  const time = (program: string, args: string[], env = {}) => {
    const startedMs = performance.now();
    // Where a machine sets this, Node spends a while on certificates before it runs anything.
    execFileSync(program, args, {
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    });
    return performance.now() - startedMs;
  };
  const cli = path.join(builtFolders(ROOT).main, 'cli.js');
  const value = await ratio(
    'install',
    () => time(process.execPath, [cli, 'install', archive], { ODDSHELL_HOME: temporaryFolder() }),
    () => time('unzip', ['-q', archive, '-d', temporaryFolder()]),
  );
  return [atMost('install_2000_files_against_unzip', value, 3)];
}
