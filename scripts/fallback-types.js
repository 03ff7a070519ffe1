// Fetches the types of Electron 33. As a dependency it would try to download its binary too.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { npm, ROOT } from './npm.js';

const PREFIX = 'node_modules/.cache/electron-33';

if (!existsSync(path.join(ROOT, PREFIX, 'node_modules/electron/electron.d.ts'))) {
  const options = ['--no-save', '--ignore-scripts', '--no-fund', `--prefix=${PREFIX}`];
  npm('Fetching the types of Electron 33', ['install', ...options, 'electron@33.2.1']);
}
