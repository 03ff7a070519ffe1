// Builds the installers for the system that it runs on.
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'electron-builder';
import { version } from '../../package.json';
import { messageOf } from '../../src/shared/errors';
import { formatBytes } from '../../src/shared/format';
import { stageApp } from './app-folder';
import { builderConfig } from './config';
import { chooseElectron } from './electron';
import { OUTPUT } from './folders';
import { drawIcons } from './icons';
import { buildForLinux } from './linux';
import { sizeOf } from './size';

try {
  const { values } = parseArgs({ options: { 'allow-test-build': { type: 'boolean' } } });
  const isLinux = process.platform === 'linux';
  // First, so that a refusal leaves the last build where it is.
  const electron = await chooseElectron(values['allow-test-build'] ?? false);
  await rm(OUTPUT, { recursive: true, force: true });
  await drawIcons();
  for (const file of await (isLinux ? buildForLinux(electron) : buildForMacOrWindows())) {
    console.log(`Built ${path.relative('.', file)} (${formatBytes(sizeOf(file))})`);
  }
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}

/** electron-builder fetches the chosen version again, for each architecture. */
async function buildForMacOrWindows(): Promise<string[]> {
  const { platform } = process;
  const files: string[] = [];
  for (const arch of ['arm64', 'x64']) {
    const app = await stageApp({ platform, arch }, version);
    files.push(...(await build({ [arch]: true, publish: 'never', config: builderConfig(app) })));
  }
  return files;
}
