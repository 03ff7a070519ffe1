// Installs and removes our extension for GNOME Shell, which tells what XWayland cannot see.
import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import source from '../../../../resources/gnome-extension/extension.js?raw';
import metadata from '../../../../resources/gnome-extension/metadata.json';
import { CodedError } from '../../../shared/errors';
import { userDataFolder } from '../../system/folders';
import { gsettings } from '../settings/tools';
import { versionOf } from '../survey';

const ENABLED = 'org.gnome.shell enabled-extensions';
const FIRST_WITH_MODULES = 45;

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
  await mkdir(folder(), { recursive: true });
  const described = { ...metadata, 'shell-version': [String(major)] };
  await writeFile(path.join(folder(), 'metadata.json'), JSON.stringify(described));
  await writeFile(
    path.join(folder(), 'extension.js'),
    major < FIRST_WITH_MODULES ? asScript(source) : source,
  );
  await setEnabled(true);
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
