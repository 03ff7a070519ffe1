// Settings that a desktop's own command-line tool reads and writes.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { appDataFolder } from '../../system/folders';
import type { SetStill } from '../desktop';
import { run, type Setting } from './setting';

/** The key is a schema and a name with a space between. Values are as `gsettings` prints them. */
export const gsettings = {
  read: (key) => run('gsettings', 'get', ...key.split(' ')),
  async write(key, value) {
    if (value === null) await run('gsettings', 'reset', ...key.split(' '));
    else await run('gsettings', 'set', ...key.split(' '), value);
  },
} satisfies Setting;

export function gsettingsStill(key: string): SetStill {
  return async (file, change) => {
    const value = asGsettingsPrints(key.endsWith('uri') ? pathToFileURL(file).href : file);
    await change('gsettings', key, value);
    // Only newer GNOMEs have a second picture for dark mode.
    const dark = `${key}-dark`;
    const hasDark = await gsettings.read(dark).then(Boolean, () => false);
    if (hasDark) await change('gsettings', dark, value);
  };
}

/** To know the value as ours later, it must be spelt as it will be read back. */
function asGsettingsPrints(text: string): string {
  const quote = text.includes("'") ? '"' : "'";
  return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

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
