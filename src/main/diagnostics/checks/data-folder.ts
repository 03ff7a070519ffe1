import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { CodedError } from '../../../shared/errors';
import { isDiskFull, nearestExisting, noRoomAt } from '../../storage/disk-full';
import type { Check } from './finding';

export const checkDataFolder: Check = async ({ home: folder, bundles: list }) => {
  assertWritable(folder);
  if (isDiskFull(folder)) throw noRoomAt(folder);
  // Opening the library would make it.
  if (!existsSync(folder)) {
    return { facts: { folder, bundles: 0 }, found: `${folder} (made at first use)` };
  }
  const bundles = (await list()).length;
  return { facts: { folder, bundles }, found: `${folder} (${bundles} installed)` };
};

function assertWritable(folder: string): void {
  const nearest = nearestExisting(folder);
  if (isWritableFolder(nearest)) return;
  throw new CodedError(
    'write_failed',
    `${nearest} is not a folder that you can write in. Change its permissions, or set ODDSHELL_HOME to another.`,
  );
}

function isWritableFolder(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}
