import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { ensureFile, ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { ROOT } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { managedDisplay } from '../support/x11';

/** Side by side, at 640x720 each. Xvfb has only one output, so this is Xorg with its dummy driver. */
export async function twoDisplays() {
  ensureFile('/usr/lib/xorg/modules/drivers/dummy_drv.so', [
    'xserver-xorg-core',
    'xserver-xorg-video-dummy',
  ]);
  ensureProgram('xrandr', 'x11-xserver-utils');
  const files = [
    '-config',
    path.join(ROOT, 'test/desktops/dummy.conf'),
    '-logfile',
    path.join(temporaryFolder(), 'log'),
  ];
  const flags = '-displayfd 3 -nolisten tcp -noreset -novtswitch -sharevts'.split(' ');
  const server = spawn('/usr/lib/xorg/Xorg', [...files, ...flags], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [number] = await once(server.stdio[3] as Readable, 'data');
  const env = { DISPLAY: `:${String(number).trim()}`, XDG_SESSION_TYPE: 'x11' };
  for (const args of [
    '--newmode half 40 640 672 736 832 720 723 728 748',
    '--addmode DUMMY0 half',
    '--addmode DUMMY1 half',
    '--output DUMMY0 --mode half --primary --output DUMMY1 --mode half --right-of DUMMY0',
    // The second counts as connected only once the server has looked again.
    '--query',
  ])
    execFileSync('xrandr', args.split(' '), { env: { ...process.env, ...env } });
  return managedDisplay('1280x720', { env, close: () => void server.kill() });
}
