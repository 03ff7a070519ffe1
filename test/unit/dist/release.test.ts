import { expect, test } from 'vitest';
import { assertHasSqlite, chooseElectron, hasSqlite } from '../../../scripts/dist/electron';
import { CONDA_ELECTRON } from '../../../src/main/electron-runtime/conda-electron';
import { NPM_ELECTRON } from '../../../src/main/electron-runtime/npm-electron';

const choice = process.env.ODDSHELL_ELECTRON;

test.runIf(choice === 'conda' || choice === 'npm')(
  'only a test build takes a fallback Electron, and only the one from npm lacks SQLite',
  { timeout: 600_000 },
  async () => {
    await expect(chooseElectron(false)).rejects.toThrow('--allow-test-build');
    const { electronDist, electronVersion } = await chooseElectron(true);
    expect(electronVersion).toBe((choice === 'npm' ? NPM_ELECTRON : CONDA_ELECTRON).version);
    expect(hasSqlite(`${electronDist}/electron`)).toBe(choice === 'conda');
    expect(() => assertHasSqlite(`${electronDist}/missing`)).toThrow('has no node:sqlite');
  },
);
