import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { AfterPackContext, Configuration, FileAssociation } from 'electron-builder';
import { FILE_TYPES } from '../../src/main/formats/table';
import { mayFollow } from '../../src/main/network/address-rules';
import { APP_ID } from '../../src/main/system/identity';
import { releaseFilesOf } from '../../src/main/system/release-address';
import { NOTICES_FILE } from '../vite/notices';
import { INSTALLER_FILES, OUTPUT } from './folders';
import { drawn } from './icons';
import { checkOurSize } from './size';

const installerFile = (name: string): string => path.join(INSTALLER_FILES, name);

/**
 * electron-builder signs when CSC_LINK is set, and notarises when Apple's variables are, so
 * neither needs a switch here. It changes the object that it is given, so each run gets its own.
 */
export function builderConfig(appFolder: string): Configuration {
  return {
    appId: APP_ID,
    artifactName: '${name}-${version}-${os}-${arch}.${ext}',
    directories: { app: appFolder, output: OUTPUT },
    files: [
      'out',
      'LICENSE',
      '!out/.inputs',
      // libsql does not tell npm which C library a binary is for, and Electron needs glibc.
      '!**/@libsql/*-musl*/**',
      // Finding no modules in the app, electron-builder would take the checkout's.
      ...(existsSync(path.join(appFolder, 'node_modules')) ? [] : ['!**/node_modules/**']),
    ],
    // It is in the archive too, but there nobody could find it.
    extraResources: { from: NOTICES_FILE, to: path.basename(NOTICES_FILE) },
    npmRebuild: false,
    publish: updateSource(process.env.ODDSHELL_RELEASE_PAGE),
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      grantFileProtocolExtraPrivileges: false,
      // Flipping a fuse breaks the signature, and Apple silicon runs nothing that has none.
      resetAdHocDarwinSignature: true,
    },
    afterExtract: removeDefaultApp,
    afterPack: checkOurSize,

    mac: {
      target: ['dmg', 'zip'],
      icon: `${drawn('oddshell')}.icns`,
      fileAssociations: associations('description', 'icns'),
      category: 'public.app-category.entertainment',
      entitlements: installerFile('entitlements.plist'),
      entitlementsInherit: installerFile('entitlements.plist'),
      extendInfo: {
        NSMicrophoneUsageDescription: 'Scenes move to the sound around you, if you turn that on.',
        NSAudioCaptureUsageDescription:
          'Wallpapers move to what this computer plays, if you turn that on.',
      },
      extraResources: { from: installerFile('mac-launcher.sh'), to: 'bin/oddshell' },
    },
    win: {
      target: 'nsis',
      icon: `${drawn('oddshell')}.ico`,
      fileAssociations: associations('programId', 'ico'),
      extraFiles: { from: installerFile('windows-launcher.cmd'), to: 'bin/oddshell.cmd' },
    },
    nsis: { deleteAppDataOnUninstall: false, include: installerFile('uninstall.nsh') },
    // An update keeps the file's name, so the name has no version.
    appImage: { artifactName: '${name}-${os}-${arch}.${ext}' },
    linux: {
      icon: drawn('oddshell'),
      category: 'Utility',
      mimeTypes: FILE_TYPES.map(({ mimeType }) => mimeType),
      // The default for an AppImage is --no-sandbox.
      executableArgs: [],
    },
  };
}

/** With no page, the program gets no updater. */
function updateSource(page: string | undefined): Configuration['publish'] {
  if (!page) return null;
  const address = URL.canParse(page) ? new URL(page) : undefined;
  if (!address || address.protocol === 'file:' || !mayFollow(address, address))
    throw new Error(`ODDSHELL_RELEASE_PAGE must be an https:// address, and it is "${page}".`);
  return { provider: 'generic', url: releaseFilesOf(page), channel: 'latest' };
}

/** Finder shows a type's name to the user. Windows uses it as a registry key. */
function associations(namedBy: 'description' | 'programId', iconFormat: string): FileAssociation[] {
  return FILE_TYPES.map((type) => ({
    ext: type.extension,
    name: type[namedBy],
    description: type.description,
    icon: type.contentType === 'application/zip' ? `${drawn('bundle')}.${iconFormat}` : null,
    role: 'Viewer',
    rank: 'Owner',
  }));
}

/** An Electron that is already unpacked comes with a program of its own. */
async function removeDefaultApp({ packager, appOutDir }: AfterPackContext): Promise<void> {
  for (const name of ['app', 'default_app.asar']) {
    const leftover = path.join(packager.getResourcesDir(appOutDir), name);
    await rm(leftover, { recursive: true, force: true });
  }
}
