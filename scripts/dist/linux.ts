import { cp, rename } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'electron-builder';
import { name, version as releaseVersion } from '../../package.json';
import { isOutdated } from '../../src/main/electron-runtime/current-runtime';
import { stageApp } from './app-folder';
import { builderConfig } from './config';
import { packDeb } from './deb';
import { hasSqlite, type ChosenElectron } from './electron';
import { INSTALLER_FILES, OUTPUT } from './folders';
import { writeFileTypes } from './linux-desktop';

const UNPACKED = path.join(
  OUTPUT,
  process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
);

export async function buildForLinux(electron: ChosenElectron): Promise<string[]> {
  const isTestBuild = isOutdated(electron.electronVersion);
  const version = isTestBuild ? `${releaseVersion}-test` : releaseVersion;
  const needsLibsql = !hasSqlite(path.join(electron.electronDist, 'electron'));
  const app = await stageApp({ platform: 'linux', arch: process.arch, needsLibsql }, version);
  await build({ linux: ['dir'], publish: 'never', config: { ...builderConfig(app), ...electron } });
  await addLauncher();
  const deb = await packDeb(UNPACKED, version, isTestBuild);
  if (isTestBuild) {
    console.log('This is a test build. It has no AppImage, whose tools come from GitHub.');
    return [deb];
  }

  await writeFileTypes(UNPACKED);
  const config = { ...builderConfig(app), ...electron };
  const images = await build({
    linux: ['AppImage'],
    publish: 'never',
    prepackaged: UNPACKED,
    config,
  });
  return [deb, ...images];
}

/** It takes the executable's name, which is what an AppImage runs. */
async function addLauncher(): Promise<void> {
  const executable = path.join(UNPACKED, name);
  await rename(executable, `${executable}-bin`);
  await cp(path.join(INSTALLER_FILES, 'linux-launcher.sh'), executable);
}
