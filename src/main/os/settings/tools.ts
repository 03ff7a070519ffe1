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

/**
 * These file managers set a picture when asked, but tell of it only in their own files. The key is
 * empty for the picture, or `mode` for how it is fitted.
 */
function fileManager(program: string, settingsFile: string): Setting {
  return {
    async read(key) {
      // The user has no file until they have changed something.
      const file = [appDataFolder(), ...(process.env.XDG_CONFIG_DIRS ?? '/etc/xdg').split(':')]
        .map((folder) => path.join(folder, program, settingsFile))
        .find((one) => existsSync(one));
      const settings = file ? await readFile(file, 'utf8') : '';
      return new RegExp(`^wallpaper_?${key}=(.+)$`, 'im').exec(settings)?.[1] ?? null;
    },
    async write(key, value) {
      if (key === '' && value) await run(program, '--set-wallpaper', value);
      else await run(program, '--wallpaper-mode', value ?? 'color');
    },
  };
}

export function fileManagerStill(setting: 'lxqt' | 'lxde'): SetStill {
  return async (file, change) => {
    await change(setting, '', file);
    const mode = await { lxqt, lxde }[setting].read?.('mode');
    if (mode === 'none' || mode === 'color') await change(setting, 'mode', 'stretch');
  };
}

const pcmanfmQt = fileManager('pcmanfm-qt', 'lxqt/settings.conf');

/** While its desktop is not running, the program changes nothing and still succeeds. */
export const lxqt: Setting = {
  ...pcmanfmQt,
  async write(key, value) {
    await pcmanfmQt.write(key, value);
    if (value !== null && (await pcmanfmQt.read?.(key)) !== value)
      throw new Error("LXQt's desktop did not take the picture");
  },
};
export const lxde = fileManager('pcmanfm', 'LXDE/desktop-items-0.conf');
