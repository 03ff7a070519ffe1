import path from 'node:path';
import { CURRENT_VERSION, isOutdated } from '../../src/main/electron-runtime/current-runtime';
import {
  evaluateIn,
  prepareRuntime,
  versionOf,
} from '../../src/main/electron-runtime/electron-runtime';

export interface ChosenElectron {
  electronDist: string;
  electronVersion: string;
}

export async function chooseElectron(allowTestBuild: boolean): Promise<ChosenElectron> {
  const runtime = await prepareRuntime(process.cwd());
  const electronVersion = versionOf(runtime);
  if (!isOutdated(electronVersion)) assertHasSqlite(runtime.executable);
  else if (!allowTestBuild || process.platform !== 'linux') {
    throw new Error(
      `A release needs Electron ${CURRENT_VERSION}, and this is ${electronVersion}. For a test build on Linux, add --allow-test-build, as "npm run dist" does.`,
    );
  }
  return { electronDist: path.dirname(runtime.executable), electronVersion };
}

export function hasSqlite(executable: string): boolean {
  try {
    evaluateIn(executable, "new (require('node:sqlite').DatabaseSync)(':memory:').close()");
    return true;
  } catch {
    return false;
  }
}

/** A release carries no other SQLite, and Electron 37.2.0 was built without Node's. */
export function assertHasSqlite(executable: string): void {
  if (hasSqlite(executable)) return;
  throw new Error(`${executable} has no node:sqlite, so a release could store nothing.`);
}
