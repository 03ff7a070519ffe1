// Settings that a desktop's own command-line tool reads and writes.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { appDataFolder } from '../../system/folders';
import { run, type Setting } from './setting';

/** The key is a schema and a name with a space between. Values are as `gsettings` prints them. */
export const gsettings = {
  read: (key) => run('gsettings', 'get', ...key.split(' ')),
  async write(key, value) {
    if (value === null) await run('gsettings', 'reset', ...key.split(' '));
    else await run('gsettings', 'set', ...key.split(' '), value);
  },
} satisfies Setting;

export function xfconfQuery(...args: string[]): Promise<string> {
  return run('xfconf-query', '--channel', 'xfce4-desktop', ...args);
}

export const xfconf: Setting = {
  read: (key) => xfconfQuery('--property', key),
  async write(key, value) {
    await xfconfQuery('--property', key, ...(value === null ? ['--reset'] : ['--set', value]));
  },
};

/** These file managers set a picture when asked, but tell of it only in their own files. */
function fileManager(program: string, settingsFile: string): Setting {
  return {
    async read() {
      const file = path.join(appDataFolder(), program, settingsFile);
      const settings = existsSync(file) ? await readFile(file, 'utf8') : '';
      return /^wallpaper=(.+)$/im.exec(settings)?.[1] ?? null;
    },
    async write(_, value) {
      await run(program, ...(value ? ['--set-wallpaper', value] : ['--wallpaper-mode', 'color']));
    },
  };
}

export const lxqt = fileManager('pcmanfm-qt', 'lxqt/settings.conf');
export const lxde = fileManager('pcmanfm', 'LXDE/desktop-items-0.conf');
