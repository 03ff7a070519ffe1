// Makes a picture the system's own wallpaper. A desktop's name says where it keeps that setting.
import { pathToFileURL } from 'node:url';
import { CodedError, messageOf } from '../../shared/errors';
import type { DesktopChanges } from './changes';
import { IMAGE_PLUGIN, plasmaDesktops } from './plasma/settings';
import { gsettings, xfconfQuery } from './settings/tools';

type SetStill = (file: string, changes: DesktopChanges) => Promise<void>;

const inGsettings =
  (key: string): SetStill =>
  async (file, changes) => {
    const value = asGsettingsPrints(key.endsWith('uri') ? pathToFileURL(file).href : file);
    await changes.make('still', 'gsettings', key, value);
    // Only newer GNOMEs have a second picture for dark mode.
    const dark = `${key}-dark`;
    const hasDark = await gsettings.read(dark).then(Boolean, () => false);
    if (hasDark) await changes.make('still', 'gsettings', dark, value);
  };

const xfce: SetStill = async (file, changes) => {
  const pictures = (await xfconfQuery('--list'))
    .split('\n')
    .filter((name) => name.endsWith('/last-image'));
  if (pictures.length === 0) throw new Error('Xfce has no picture to replace');
  for (const property of pictures) await changes.make('still', 'xfconf', property, file);
};

const plasma: SetStill = async (file, changes) => {
  for (const { id } of await plasmaDesktops()) {
    await changes.make('still', 'plasmaImage', id, pathToFileURL(file).href);
    await changes.make('still', 'plasmaPlugin', id, IMAGE_PLUGIN);
  }
};

const DESKTOPS: [name: RegExp, SetStill][] = [
  [/kde/i, plasma],
  [/xfce/i, xfce],
  [/cinnamon/i, inGsettings('org.cinnamon.desktop.background picture-uri')],
  [/mate/i, inGsettings('org.mate.background picture-filename')],
  [/lxqt/i, (file, changes) => changes.make('still', 'lxqt', '', file)],
  [/lxde/i, (file, changes) => changes.make('still', 'lxde', '', file)],
  [/gnome|budgie|ubuntu|pop|zorin|unity/i, inGsettings('org.gnome.desktop.background picture-uri')],
];

export async function setSystemWallpaper(file: string, changes: DesktopChanges): Promise<void> {
  try {
    const [, set] =
      DESKTOPS.find(([name]) => name.test(process.env.XDG_CURRENT_DESKTOP ?? '')) ?? [];
    if (!set) throw new Error('Oddshell does not know this desktop');
    await set(file, changes);
  } catch (error) {
    throw new CodedError(
      'unsupported_desktop',
      `The system wallpaper could not be set (${messageOf(error).trim()}). Choose ${file} in your desktop's own settings.`,
    );
  }
}

/** To know the value as ours later, it must be spelt as it will be read back. */
function asGsettingsPrints(text: string): string {
  const quote = text.includes("'") ? '"' : "'";
  return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}
