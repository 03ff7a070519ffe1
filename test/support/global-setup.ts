import { prepareElectron } from '../../src/main/electron-runtime/electron-runtime';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { ROOT } from './cli';
import makeScratch from './scratch';

export default async function globalSetup() {
  process.env.ODDSHELL_TEST_ELECTRON = await prepareElectron(ROOT);
  // Here, once, since two workers cannot both install a package.
  if (process.platform === 'linux') {
    ensureProgram('Xvfb', 'xvfb');
    ensureProgram('openbox', 'openbox');
    ensureProgram('openssl', 'openssl');
    ensureProgram('xdotool', 'xdotool');
    ensureProgram('wmctrl', 'wmctrl');
    ensureProgram('xcompmgr', 'xcompmgr');
  }
  return makeScratch();
}
