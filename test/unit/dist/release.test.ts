import { expect, test } from 'vitest';
import { chooseElectron } from '../../../scripts/dist/linux';
import { FALLBACK_VERSION } from '../../../src/main/runtime/fallback-runtime';

test.runIf(process.env.ODDSHELL_ELECTRON === 'npm')(
  'only a test build takes the fallback Electron',
  { timeout: 600_000 },
  async () => {
    await expect(chooseElectron(false)).rejects.toThrow('--allow-test-build');
    expect(await chooseElectron(true)).toMatchObject({ electronVersion: FALLBACK_VERSION });
  },
);
