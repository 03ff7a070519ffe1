// Installs and removes our extension for GNOME Shell, which tells what XWayland cannot see.
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import source from '../../../../resources/gnome-extension/extension.js?raw';
import metadata from '../../../../resources/gnome-extension/metadata.json';
import { CodedError } from '../../../shared/errors';
import { writeWhole } from '../../storage/write-whole';
import { userDataFolder } from '../../system/folders';
import { gsettings } from '../settings/tools';
import { versionOf } from '../survey';

const ENABLED = 'org.gnome.shell enabled-extensions';
const FIRST_WITH_MODULES = 45;
/** GNOME refuses an extension that does not name its version, and it gets two a year. */
const VERSIONS_AHEAD = 6;

function folder(): string {
  return path.join(userDataFolder(), 'gnome-shell', 'extensions', metadata.uuid);
}

export function isExtensionInstalled(): boolean {
  return existsSync(folder());
}

export async function installExtension(): Promise<void> {
  const [major] = await versionOf('gnome-shell');
  if (!major) {
    throw new CodedError(
      'unsupported_desktop',
      'The extension is for GNOME, which is not installed here.',
    );
  }
  await writeFiles(major);
  await setEnabled(true);
}

/** After an upgrade of GNOME or of Oddshell. One that the user has switched off stays off. */
export async function refreshExtension(): Promise<void> {
  if (!isExtensionInstalled()) return;
  const [major] = await versionOf('gnome-shell');
  if (major) await writeFiles(major);
}

async function writeFiles(major: number): Promise<void> {
  const isModule = major >= FIRST_WITH_MODULES;
  const versions = Array.from({ length: 1 + VERSIONS_AHEAD }, (_, ahead) => major + ahead)
    .filter((version) => isModule || version < FIRST_WITH_MODULES)
    .map(String);
  const files = {
    'extension.js': isModule ? source : asScript(source),
    'metadata.json': JSON.stringify({ ...metadata, 'shell-version': versions }),
  };
  for (const [name, contents] of Object.entries(files)) {
    const file = path.join(folder(), name);
    if ((await readFile(file, 'utf8').catch(() => '')) !== contents)
      await writeWhole(file, contents);
  }
}

export async function removeExtension(): Promise<void> {
  if (!isExtensionInstalled()) return;
  await setEnabled(false);
  await rm(folder(), { recursive: true });
}

/** GNOME's own tool refuses an extension that the running shell has not yet found. */
async function setEnabled(isEnabled: boolean): Promise<void> {
  const ours = `'${metadata.uuid}'`;
  const listed: string[] = (await gsettings.read(ENABLED)).match(/'[^']*'/g) ?? [];
  const others = listed.filter((name) => name !== ours);
  await gsettings.write(ENABLED, `[${[...others, ...(isEnabled ? [ours] : [])].join(', ')}]`);
}

function asScript(module: string): string {
  const script = module
    .replace(/^import (\w+) from 'gi:.*$/gm, 'const { $1 } = imports.gi;')
    .replace('export default class', 'class');
  return `${script}\nfunction init() {\n  return new Reporter();\n}\n`;
}
