import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { virtualDisplay } from '../../src/main/electron-runtime/display';
import { ensureFile } from '../../src/main/electron-runtime/linux-packages';
import { temporaryFolder } from '../support/scratch';

const RUN_LIMIT_MS = 300_000;
const SETTINGS = [
  ['HKCU\\Software\\Wine', 'Version', 'win10'],
  // The display has no window manager, for which Wine would wait at each window.
  ['HKCU\\Software\\Wine\\X11 Driver', 'Managed', 'N'],
];

/** A new Wine installation that says it is Windows 10, on a display of its own. */
export async function startWine() {
  ensureFile('/usr/lib/wine/wine64', ['wine', 'wine64']);
  const display = await virtualDisplay();
  const folder = temporaryFolder();
  const env = {
    ...process.env,
    ...display.env,
    // Wine reads file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: path.join(folder, 'prefix'),
    WINEDEBUG: '-all',
    // Each of these would open a dialog and wait, or add to the user's own menus.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winedbg.exe=d;winemenubuilder.exe=d',
    // So that the tests' folders are on drive C, and go with the prefix.
    ODDSHELL_TEST_SCRATCH: undefined,
  };
  console.log('Setting up Wine…');
  for (const [key, name, value] of SETTINGS) {
    const args = ['reg', 'add', key, '/v', name, '/d', value, '/f'];
    spawnSync('wine', args, { env, stdio: 'ignore', timeout: RUN_LIMIT_MS });
  }

  return {
    /** Prints what the program said, and gives whether it succeeded. */
    async run(program: string, args: string[], cwd: string) {
      // Node under Wine cannot write to a pipe that Linux made.
      const log = path.join(folder, 'output.txt');
      const output = openSync(log, 'w');
      const child = spawn('wine', [program, ...args], {
        cwd,
        env,
        stdio: ['ignore', output, output],
        timeout: RUN_LIMIT_MS,
      });
      const [code] = await once(child, 'exit');
      closeSync(output);
      console.log(readFileSync(log, 'utf8'));
      return code === 0;
    },
    /** Ends the programs of this installation alone. */
    stop() {
      for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env });
      display.close();
    },
  };
}
