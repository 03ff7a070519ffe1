import { prepareElectron } from '../../src/main/electron-runtime/electron-runtime';
import { ROOT } from '../support/cli';
import usualSetup from '../support/global-setup';

export default async function globalSetup() {
  process.env.ODDSHELL_TEST_USUAL_ELECTRON = await prepareElectron(ROOT);
  process.env.ODDSHELL_ELECTRON = 'npm';
  return usualSetup();
}
