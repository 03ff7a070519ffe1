// The files that go with a release's installers. electron-builder writes one list for each build,
// and none for our deb, so they are made here, once every system's installers are together.
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { stringify } from 'yaml';
import type { Release } from '../../src/shared/update-ipc';

/** The lists that electron-updater asks for, and the installers that each must name. */
const LISTS = {
  'latest.yml': ['-win-x64.exe', '-win-arm64.exe'],
  'latest-mac.yml': ['-mac-x64.zip', '-mac-arm64.zip', '-mac-x64.dmg', '-mac-arm64.dmg'],
  'latest-linux.yml': ['_amd64.deb', '-x86_64.AppImage'],
  'latest-linux-arm64.yml': ['_arm64.deb', '-arm64.AppImage'],
};
const CHECKSUMS = 'SHA256SUMS';

/** Writes the lists and the checksums beside the installers. Gives the endings of any that are missing. */
export async function describeRelease(folder: string, release: Release): Promise<string[]> {
  const names = (await readdir(folder)).sort();
  const sums: string[] = [];
  for (const [list, endings] of Object.entries(LISTS)) {
    const files = [];
    for (const url of names.filter((name) => endings.some((ending) => name.endsWith(ending)))) {
      const bytes = await readFile(path.join(folder, url));
      const sha512 = createHash('sha512').update(bytes).digest('base64');
      files.push({ url, sha512, size: bytes.length });
      sums.push(`${createHash('sha256').update(bytes).digest('hex')}  ${url}\n`);
    }
    const facts = { version: release.version, files, releaseNotes: release.notes.trim() };
    if (files.length > 0) await writeFile(path.join(folder, list), stringify(facts));
  }
  await writeFile(path.join(folder, CHECKSUMS), sums.join(''));
  const expected = Object.values(LISTS).flat();
  return expected.filter((ending) => !names.some((name) => name.endsWith(ending)));
}
