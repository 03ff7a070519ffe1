import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findFile, parseUpdateInfo, resolveFiles } from 'electron-updater/out/providers/Provider';
import { expect, test } from 'vitest';
import { describeRelease } from '../../../scripts/release/describe';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

const RELEASE = { version: '1.2.0', notes: 'Faster: "much"\n\n- version: 9' };
const INSTALLERS = [
  ...['x64', 'arm64'].flatMap((arch) =>
    [`win-${arch}.exe`, `mac-${arch}.zip`, `mac-${arch}.dmg`].map((end) => `oddshell-1.2.0-${end}`),
  ),
  ...['amd64', 'arm64'].map((arch) => `oddshell_1.2.0_${arch}.deb`),
  ...['x86_64', 'arm64'].map((arch) => `oddshell-linux-${arch}.AppImage`),
];
/** Each file holds its own name. */
const folderOf = (names: string[]) =>
  writeFiles(temporaryFolder(), Object.fromEntries(names.map((name) => [name, name])));

test.each([
  ['latest.yml', 'exe', `oddshell-1.2.0-win-${process.arch}.exe`],
  ['latest-mac.yml', 'zip', `oddshell-1.2.0-mac-${process.arch}.zip`],
  ['latest-linux.yml', 'deb', 'oddshell_1.2.0_amd64.deb'],
  ['latest-linux-arm64.yml', 'AppImage', 'oddshell-linux-arm64.AppImage'],
])('in %s, electron-updater finds its %s and the notes', async (list, extension, url) => {
  const folder = folderOf(INSTALLERS);
  expect(await describeRelease(folder, RELEASE)).toEqual([]);
  const address = new URL('https://example.org/');
  const info = parseUpdateInfo(readFileSync(path.join(folder, list), 'utf8'), list, address);
  expect(info).toMatchObject({ version: RELEASE.version, releaseNotes: RELEASE.notes });
  const sha512 = createHash('sha512').update(url).digest('base64');
  expect(findFile(resolveFiles(info, address), extension)?.info).toMatchObject({ url, sha512 });
  const sum = `${createHash('sha256').update(url).digest('hex')}  ${url}\n`;
  expect(readFileSync(path.join(folder, 'SHA256SUMS'), 'utf8')).toContain(sum);
});

test('an installer that was not built is named', async () => {
  expect(await describeRelease(folderOf(INSTALLERS.slice(1)), RELEASE)).toEqual(['-win-x64.exe']);
});
