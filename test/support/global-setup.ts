import { anyDisplay } from '../../src/main/runtime/display';
import { prepareElectron } from '../../src/main/runtime/electron-runtime';
import { ROOT } from './cli';
import makeScratch from './scratch';

export default async function globalSetup() {
  process.env.ODDSHELL_TEST_ELECTRON = await prepareElectron(ROOT);
  const display = await anyDisplay();
  Object.assign(process.env, display.env);
  const removeScratch = makeScratch();
  return () => {
    display.close();
    removeScratch();
  };
}
