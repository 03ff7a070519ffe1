// electron-builder's own deb target needs a tool from GitHub, so dpkg-deb packs the same folder.
import { execFileSync } from 'node:child_process';
import { chmod, cp, mkdir, symlink } from 'node:fs/promises';
import path from 'node:path';
import { description, name, productName } from '../../package.json';
import {
  ELECTRON_PACKAGES,
  ensureProgram,
  newerName,
} from '../../src/main/electron-runtime/linux-packages';
import { OUTPUT, STAGING } from './folders';
import { write, writeFileTypes, writeMenuEntry } from './linux-desktop';
import { sizeOf } from './size';

const PROGRAM_FOLDER = `/opt/${productName}`;

const DEPENDS = [
  ...ELECTRON_PACKAGES.map((old) => (old.startsWith('lib') ? `${newerName(old)} | ${old}` : old)),
  // Their triggers register our files, so the package needs no scripts.
  'shared-mime-info',
  'desktop-file-utils',
  'hicolor-icon-theme',
  'xdg-utils',
  // Without it, outside the big desktops, xdg-open goes by content alone and sees a ZIP.
  'libfile-mimeinfo-perl',
];

export async function packDeb(
  programFolder: string,
  version: string,
  isTestBuild: boolean,
): Promise<string> {
  ensureProgram('dpkg-deb', 'dpkg');
  const root = path.join(STAGING, 'deb');
  await cp(programFolder, path.join(root, PROGRAM_FOLDER), { recursive: true });
  await cp('LICENSE', path.join(root, 'usr/share/doc', name, 'copyright'));
  await mkdir(path.join(root, 'usr/bin'));
  await symlink(path.join(PROGRAM_FOLDER, name), path.join(root, 'usr/bin', name));
  await writeFileTypes(root);
  await writeMenuEntry(root);

  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  // To dpkg, a tilde marks a version that comes before the release.
  const debianVersion = version.replaceAll('-', '~');
  await write(
    path.join(root, 'DEBIAN/control'),
    `Package: ${name}
Version: ${debianVersion}
Architecture: ${architecture}
Maintainer: ${productName}
Installed-Size: ${Math.ceil(sizeOf(root) / 1024)}
Depends: ${DEPENDS.join(', ')}
Recommends: pkexec | policykit-1
Suggests: xvfb
Section: x11
Priority: optional
Description: ${description}
`,
  );

  // The builder's umask must not decide who can run it.
  execFileSync('chmod', ['-R', 'u=rwX,go=rX', root]);
  // Chromium falls back on this helper where user namespaces are restricted, as in Ubuntu 24.04.
  await chmod(path.join(root, PROGRAM_FOLDER, 'chrome-sandbox'), 0o4755);

  // GitHub would change a tilde in the file's name.
  const file = path.join(OUTPUT, `${name}_${version}_${architecture}.deb`);
  const compression = isTestBuild ? ['-Zgzip', '-z1'] : ['-Zxz'];
  execFileSync('dpkg-deb', ['--root-owner-group', ...compression, '--build', root, file]);
  return file;
}
