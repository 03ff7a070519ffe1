// How each kind of installed program replaces itself.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { constants, createReadStream } from 'node:fs';
import { access, realpath, rm } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { app, autoUpdater as squirrel } from 'electron';
import {
  AppImageUpdater,
  DebUpdater,
  MacUpdater,
  NsisUpdater,
  type AppUpdater,
} from 'electron-updater';
import { CodedError } from '../../../shared/errors';
import { writeWhole } from '../../storage/write-whole';
import { isInstalledProgram, ownProgram } from '../../system/own-program';
import { shellLine } from '../../system/quoting';
import { relaunchAfterQuit } from '../restart';
import { debProblem, type Obstacle } from './rules';

const EXECUTABLE = 0o755;

const run = promisify(execFile);
const unless = (obstacle: Obstacle, test: Promise<unknown>): Promise<Obstacle | undefined> =>
  test.then(
    () => undefined,
    () => obstacle,
  );

interface Installation {
  updater: AppUpdater;
  obstacle(): Promise<Obstacle | undefined>;
  /** Leaves only quitting to do, after which the new version starts. */
  install(file: string): Promise<void>;
}

export function ownInstallation(): Installation {
  if (process.platform === 'darwin') return macApplication();
  if (process.platform === 'win32') return nsis();
  return isInstalledProgram() ? deb() : appImage();
}

/**
 * Not by electron-updater, which blocks the process while the system asks for a password, and
 * answers a refusal by asking again, to run "apt-get install -f".
 */
function deb(): Installation {
  return {
    updater: new DebUpdater(),
    obstacle: () => unless('unpacked', run('dpkg-query', ['--search', process.execPath])),
    async install(file) {
      const install = ['/usr/bin/apt-get', 'install', '--yes', '--no-remove', file];
      const installing =
        process.getuid?.() === 0
          ? run('env', install)
          : run('pkexec', ['--disable-internal-agent', ...install]);
      // Nobody could answer a question from a dependency's script.
      installing.child.stdin?.end();
      try {
        await installing;
      } catch (error) {
        const { code, stderr = '' } = error as { code?: unknown; stderr?: string };
        const byHand = `sudo apt install ${shellLine([file])}`;
        throw new CodedError('write_failed', debProblem(code, stderr, byHand));
      }
      await rm(file, { force: true });
      relaunchAfterQuit();
    },
  };
}

/**
 * Not by electron-updater, which deletes the old file before the new one is in place, and may give
 * it another name than the one in the login item and the launchers.
 */
function appImage(): Installation {
  return {
    updater: new AppImageUpdater(),
    obstacle: () => unless('readOnly', access(path.dirname(ownProgram()), constants.W_OK)),
    async install(file) {
      await writeWhole(await realpath(ownProgram()), createReadStream(file), EXECUTABLE);
      await rm(file, { force: true });
      relaunchAfterQuit();
    },
  };
}

function nsis(): Installation {
  const updater = new NsisUpdater();
  return {
    updater,
    obstacle: () => Promise.resolve(undefined),
    install() {
      // No sooner, as the installer kills a program that is still saving.
      app.once('quit', () => updater.install(true, true));
      return Promise.resolve();
    },
  };
}

function macApplication(): Installation {
  return {
    updater: new MacUpdater(),
    async obstacle() {
      const { stderr } = await run('codesign', ['-dv', process.execPath]).catch(() => ({
        stderr: '',
      }));
      if (!/^TeamIdentifier=\w+$/m.test(stderr)) return 'unsigned';
      return app.isInApplicationsFolder() ? undefined : 'outsideApplications';
    },
    async install() {
      // Squirrel takes the download from electron-updater, and checks its signature.
      const accepted = once(squirrel, 'update-downloaded');
      squirrel.checkForUpdates();
      await accepted;
      // No sooner, as it waits for windows to close, and the wallpaper's refuse.
      app.once('will-quit', (event) => {
        event.preventDefault();
        setImmediate(() => squirrel.quitAndInstall());
      });
    },
  };
}
