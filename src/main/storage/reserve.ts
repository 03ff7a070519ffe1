// SQLite needs room for a journal even to delete, so on a full disk nothing could be removed. A file
// in the data folder holds that room until then.
import { randomBytes } from 'node:crypto';
import { appendFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';

const RESERVE_BYTES = 1024 * 1024;

const fileIn = (home: string): string => path.join(home, 'reserved-space');

/** Takes as much of the reserve as there is room for. */
export async function keepReserve(home: string): Promise<void> {
  const { size } = await stat(fileIn(home)).catch(() => ({ size: 0 }));
  if (size >= RESERVE_BYTES) return;
  // Random bytes, since a file system that compresses would give zeros no room.
  await appendFile(fileIn(home), randomBytes(RESERVE_BYTES - size)).catch(() => undefined);
}

/** Only for work that deletes. Anything else would use the room up for good. */
export async function usingReserve<Result>(
  home: string,
  work: () => Promise<Result>,
): Promise<Result> {
  await rm(fileIn(home)).catch(() => undefined);
  try {
    return await work();
  } finally {
    await keepReserve(home);
  }
}
