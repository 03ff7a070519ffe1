// Wallpapers of our own, in the formats of Lively and Wallpaper Engine.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findInstallable } from '../../src/main/formats/find-parts';
import { Library } from '../../src/main/library/library';
import type { Files } from './bundles';
import { ROOT } from './cli';
import { writeFiles } from './folder';
import { temporaryFolder } from './scratch';
import { zip } from './zip';

/** Each is 64x36 and red. One that moves lasts a second, and turns green half way. A
 * sideways one is stored turned, and its right half is blue when it is the right way up. */
export const media = (name: string) => readFileSync(path.join(ROOT, 'test/fixtures/media', name));

export const fileOf = (name: string, bytes: string | Buffer) =>
  path.join(writeFiles(temporaryFolder(), { [name]: bytes }), name);
export const folderOf = (files: Files) => writeFiles(temporaryFolder(), files);

export function zipOf(files: Files, prefix = '') {
  const file = path.join(temporaryFolder(), 'package.zip');
  writeFileSync(
    file,
    zip(Object.entries(files).map(([name, data]) => ({ name: prefix + name, data }))),
  );
  return file;
}

/** `heard` lists every call from the host, as its name and then its arguments. */
const page = (
  script: string,
) => `<!doctype html><body style="margin:0;background:#00f"><h1>Ours</h1><script>
  var heard = [];
  const note = (name) => (...args) => heard.push([name, ...args]);
  const latest = window.latest = (name) => heard.findLast(([called]) => called === name)?.slice(1);
  ${script}</script>`;

export function lively(info = {}, properties = {}, script = '', files: Files = {}): Files {
  return {
    'LivelyInfo.json': JSON.stringify({ Title: 'Tide', Type: 1, FileName: 'index.html', ...info }),
    'LivelyProperties.json': JSON.stringify(properties),
    'index.html':
      page(`for (const name of ['PropertyListener', 'AudioListener', 'WallpaperPlaybackChanged', 'SystemInformation', 'CurrentTrack'])
      window['lively' + name] = note(name);
      ${script}`),
    ...files,
  };
}

export function wallpaperEngine(project = {}, general = {}, script = '', files: Files = {}): Files {
  return {
    'project.json': JSON.stringify({
      title: 'Ember',
      type: 'Web',
      file: 'index.html',
      general,
      ...project,
    }),
    'index.html': page(`window.wallpaperPropertyListener = Object.fromEntries(
      ['applyUserProperties', 'applyGeneralProperties', 'setPaused', 'userDirectoryFilesAddedOrChanged'].map((name) => [name, note(name)]));
      wallpaperRegisterAudioListener(note('audio'));
      ${script}`),
    ...files,
  };
}

export const inspectWallpaper = async (file: string) => (await findInstallable(file))[0].inspect();

export async function installWallpapers(home: string, ...files: string[]) {
  const library = await Library.open(home);
  for (const file of files) await library.install(await inspectWallpaper(file), { replace: false });
  library.close();
}
