import { existsSync, realpathSync, statfsSync, statSync } from 'node:fs';
import path from 'node:path';
import { CodedError } from '../../shared/errors';
import { sqliteFaultOf } from './sqlite-driver';

/** Less than SQLite needs for a journal, or for the shared memory file of a WAL. */
const NO_ROOM_BYTES = 64 * 1024;

/** The failure to report if `error`, from a write at `place`, was for want of room. */
export function diskFull(place: string, error: unknown): CodedError | undefined {
  const { code } = error as NodeJS.ErrnoException;
  const fault = sqliteFaultOf(error);
  if (code === 'ENOSPC' || code === 'EDQUOT' || fault === 'full') return noRoomAt(place);
  // SQLite reports a side file that it cannot make as a general I/O error.
  return fault === 'io' && isDiskFull(place) ? noRoomAt(place) : undefined;
}

export function isDiskFull(place: string): boolean {
  const { bavail, blocks, bsize } = statfsSync(nearestExisting(place));
  // Some network file systems give no sizes at all.
  return blocks > 0 && bavail * bsize < NO_ROOM_BYTES;
}

export function noRoomAt(place: string): CodedError {
  return new CodedError(
    'write_failed',
    `The disk at ${mountPointOf(place)} is full, so ${place} cannot be written. Free some space on that disk, and try again.`,
  );
}

export function nearestExisting(place: string): string {
  const parent = path.dirname(place);
  return existsSync(place) || parent === place ? place : nearestExisting(parent);
}

/** On Windows, the root of the drive. */
function mountPointOf(place: string): string {
  let folder = realpathSync(nearestExisting(place));
  const { dev } = statSync(folder);
  while (folder !== path.dirname(folder) && statSync(path.dirname(folder)).dev === dev)
    folder = path.dirname(folder);
  return folder;
}
