// What each system's list of applications holds for one app, or for Oddshell itself.
import { homedir } from 'node:os';
import path from 'node:path';
import { appDataFolder, userDataFolder } from '../system/folders';
import { APP_ID } from '../system/identity';
import { commandLines, entryText, oneLine, plistString, shellLine } from '../system/quoting';

const LONGEST_NAME = 60;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** What Electron makes of the product's name for its windows on X11. */
const OWN_WINDOW_CLASS = 'oddshell';

export interface Launcher {
  /** Null is Oddshell itself. */
  slug: string | null;
  name: string;
  description: string;
  command: string[];
}

/** By which the system groups an app's window with its launcher. No part may start with a digit. */
export function identityOf(slug: string | null): string {
  return slug === null ? APP_ID : `${APP_ID}.app-${slug}`;
}

/** The second and later tries are for when another launcher has the name. */
export function launcherPath(
  platform: NodeJS.Platform,
  { slug, name }: Launcher,
  attempt: number,
): string {
  const suffix = attempt > 1 ? `-${attempt}` : '';
  const file = (fileNameOf(name) || `App ${slug}`) + suffix;
  const group = slug === null ? '' : 'Oddshell Apps';
  if (platform === 'darwin') return path.join(homedir(), 'Applications', group, `${file}.app`);
  if (platform === 'win32')
    return path.join(
      appDataFolder(),
      'Microsoft/Windows/Start Menu/Programs',
      group,
      `${file}.lnk`,
    );
  return path.join(userDataFolder(), 'applications', `${identityOf(slug)}${suffix}.desktop`);
}

/** On macOS and Windows the file's name is what the user sees. Empty if nothing of it can be one. */
export function fileNameOf(name: string): string {
  const plain = Array.from(oneLine(name).replace(/[\\/:*?"<>|]+/g, ' ')).slice(0, LONGEST_NAME);
  const trimmed = plain.join('').replace(/^[. ]+|[. ]+$/g, '');
  return WINDOWS_DEVICES.test(trimmed) ? '' : trimmed;
}

export function desktopEntry({ slug, name, description, command }: Launcher, icon: string): string {
  return `[Desktop Entry]
Type=Application
Name=${entryText(name)}
Comment=${entryText(description)}
Icon=${entryText(icon)}
${commandLines(command)}
StartupWMClass=${slug === null ? OWN_WINDOW_CLASS : identityOf(slug)}
Categories=Utility;
`;
}

/** Told of none, macOS takes a script for an Intel program, and asks the user to install Rosetta. */
const MAC_ARCHITECTURES = ['arm64', 'x86_64'];
export const MAC_PROGRAM = 'Contents/MacOS/launch';
export const MAC_ICON = 'Contents/Resources/icon.icns';

/** The text files of a small .app, by their paths in it. */
export function macApplication({ slug, name, command }: Launcher): Record<string, string> {
  const facts = {
    CFBundlePackageType: 'APPL',
    // With the installed program's identifier, macOS could hand this script that program's files.
    CFBundleIdentifier: slug === null ? `${APP_ID}.launcher` : identityOf(slug),
    CFBundleName: oneLine(name),
    CFBundleExecutable: path.basename(MAC_PROGRAM),
    CFBundleIconFile: path.basename(MAC_ICON),
  };
  const keys = Object.entries(facts).map(
    ([key, value]) => `<key>${key}</key>${plistString(value)}`,
  );
  return {
    'Contents/Info.plist': `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0"><dict>
${keys.join('\n')}
<key>LSArchitecturePriority</key><array>${MAC_ARCHITECTURES.map(plistString).join('')}</array>
</dict></plist>
`,
    // It must end, or macOS would take the next launch for a second click on one that is running.
    [MAC_PROGRAM]: `#!/bin/sh\n${shellLine(command)} >/dev/null 2>&1 &\n`,
  };
}
