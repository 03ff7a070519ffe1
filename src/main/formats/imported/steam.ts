// Wallpaper Engine's wallpapers in the user's own Steam library. Nothing looks here unless asked to.
import { readdir, readFile, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { CodedError } from '../../../shared/errors';
import { appDataFolder, userDataFolder } from '../../system/folders';
import { outputOf } from '../../system/output-of';
import { warnUser } from '../../system/user-warning';
import type { Part } from '../candidate';
import { decodeText } from '../text';
import { partsOf } from './packages';
import { OWN_PROJECTS, WORKSHOP_ITEMS } from './wallpaper-engine';

const SHELVES = [WORKSHOP_ITEMS, OWN_PROJECTS];

export async function steamWallpapers(): Promise<Part[]> {
  const installs = await existing(await usualPlaces());
  if (installs.length === 0) {
    throw new CodedError(
      'no_steam',
      "Steam was not found on this computer. You can still import a wallpaper's folder.",
    );
  }
  const others = new Set((await Promise.all(installs.map(otherLibraries))).flat());
  for (const library of others) {
    // An unplugged disk may leave its mount point behind, empty.
    if ((await readdir(library).catch(() => [])).length > 0) continue;
    warnUser(
      `The Steam library at ${library} cannot be read. If its disk is unplugged, plug it in and look again.`,
    );
  }
  const libraries = [...installs, ...others];
  const shelves = await existing(
    libraries.flatMap((at) => SHELVES.map((shelf) => path.join(at, shelf))),
  );
  const parts: Part[] = [];
  for (const shelf of shelves) {
    const entries = await readdir(shelf, { withFileTypes: true }).catch(() => []);
    for (const { name } of entries.filter((entry) => entry.isDirectory()))
      parts.push(...(await partsOf(path.join(shelf, name))));
  }
  return parts;
}

async function usualPlaces(): Promise<string[]> {
  if (process.platform === 'darwin') return [path.join(appDataFolder(), 'Steam')];
  if (process.platform === 'win32') {
    const answer = await outputOf(
      'reg',
      'query',
      String.raw`HKCU\Software\Valve\Steam`,
      '/v',
      'SteamPath',
    );
    const usual = path.join(process.env['ProgramFiles(x86)'] ?? '', 'Steam');
    return [/REG_SZ\s+(.+)/.exec(answer)?.[1] ?? usual, usual];
  }
  const inHome = [
    '.steam/steam',
    '.var/app/com.valvesoftware.Steam/.local/share/Steam',
    'snap/steam/common/.local/share/Steam',
  ];
  return [
    path.join(userDataFolder(), 'Steam'),
    ...inHome.map((place) => path.join(homedir(), place)),
  ];
}

/**
 * Steam lists its folders on other disks as `"path" "D:\\Games"`, and once did as `"1" "D:\\Games"`.
 * The newer form also has a number for each game, whose value is a size and no path.
 */
async function otherLibraries(install: string): Promise<string[]> {
  const file = path.join(install, 'steamapps', 'libraryfolders.vdf');
  const { text } = decodeText(await readFile(file).catch(() => Buffer.of()));
  return [...text.matchAll(/"(?:path|\d+)"\s+"((?:[^"\\]|\\.)*)"/gi)]
    .map(([, place = '']) => place.replace(/\\(.)/g, '$1'))
    .filter((place) => path.isAbsolute(place));
}

/** Each once, as one of Steam's usual places is a link to another. */
async function existing(folders: string[]): Promise<string[]> {
  const real = await Promise.all(folders.map((folder) => realpath(folder).catch(() => [])));
  return [...new Set(real.flat())];
}
