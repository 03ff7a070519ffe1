// One whole state of the data folder, although a running desktop may be writing to it.
import { constants } from 'node:fs';
import { copyFile, mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CodedError, messageOf } from '../../shared/errors';
import { copyDatabase } from '../storage/database';
import { diskFull } from '../storage/disk-full';
import { PARTITIONS } from '../storage/partitions';
import { isTemporary } from '../system/temporaries';
import { BROWSER_STORES, OUR_FILES, PARTITION_STORES } from './contents';

const TRIES = 20;
const BETWEEN_TRIES_MS = 250;
const OUR_DATABASE = /^(data|library|catalogs)\/[^/]+\.db$/;
/** SQLite's copy takes in its side files. LevelDB makes its lock and its diary anew. */
const LEFT_OUT =
  /^(data|library|catalogs)\/[^/]+\.db-(wal|shm|journal)$|(leveldb|Paths|Origins|Database)\/(LOCK|LOG(\.old)?)$/;
/** Both kinds are read correctly however much is added while they are copied. */
const MAY_GROW = new RegExp(String.raw`${OUR_DATABASE.source}|/\d+\.log$`);
/** These never change once written, so they are read where they are. */
const INSTALLED_COPIES = 'library/bundles/';

export interface SnapshotFile {
  /** Its path in the data folder, with forward slashes. */
  name: string;
  /** Where to read it: a copy, unless the original never changes. */
  file: string;
  size: number;
  /** The original's, since the disk that has the copy may keep coarser times. */
  mtimeMs: number;
}

/** Each part is copied into `scratch` again until it has held still meanwhile. */
export async function takeSnapshot(home: string, scratch: string): Promise<SnapshotFile[]> {
  const apps = await readdir(path.join(home, PARTITIONS)).catch(() => []);
  const partitions = apps.map((app) =>
    PARTITION_STORES.map((name) => `${PARTITIONS}/${app}/${name}`),
  );
  const parts: SnapshotFile[][] = [];
  // Chromium's stores go together, as one of them indexes the others.
  for (const part of [...OUR_FILES.map((name) => [name]), BROWSER_STORES, ...partitions])
    parts.push(await copyWhenStill(home, scratch, part));
  return parts.flat();
}

export function notCopied(file: string, error: unknown): CodedError {
  return new CodedError(
    'write_failed',
    `${file} could not be copied (${messageOf(error)}). Check its permissions, or quit Oddshell, and try again.`,
  );
}

async function copyWhenStill(
  home: string,
  scratch: string,
  part: string[],
): Promise<SnapshotFile[]> {
  for (let tries = 0; tries < TRIES; tries += 1) {
    const folder = await mkdtemp(path.join(scratch, 'part-'));
    const before = await filesUnder(home, part);
    const copying = copyAll(before, folder);
    // A failure counts only if the part held still, since a file that has gone cannot be copied.
    await copying.catch(() => undefined);
    if (stateOf(before) === stateOf(await filesUnder(home, part))) return copying;
    await rm(folder, { recursive: true, force: true });
    await sleep(BETWEEN_TRIES_MS);
  }
  throw new CodedError(
    'desktop_running',
    'A bundle keeps saving, so no whole copy could be made. Close it, or quit Oddshell, and try again.',
  );
}

/** The copies are numbered, since their disk may not allow every name. */
async function copyAll(originals: SnapshotFile[], folder: string): Promise<SnapshotFile[]> {
  const files: SnapshotFile[] = [];
  for (const original of originals) {
    const to = path.join(folder, String(files.length));
    files.push(original.name.startsWith(INSTALLED_COPIES) ? original : await copy(original, to));
  }
  return files;
}

async function copy(original: SnapshotFile, to: string): Promise<SnapshotFile> {
  const { name, file } = original;
  try {
    if (!OUR_DATABASE.test(name) || !copyDatabase(file, to))
      await copyFile(file, to, constants.COPYFILE_FICLONE);
    return { ...original, file: to, size: (await stat(to)).size };
  } catch (error) {
    // The caller knows what the user calls the place that has no room.
    throw diskFull(to, error) ? error : notCopied(file, error);
  }
}

/** What would show that a file has changed. */
function stateOf(files: SnapshotFile[]): string {
  return JSON.stringify(
    files.map(({ name, size, mtimeMs }) => (MAY_GROW.test(name) ? name : [name, size, mtimeMs])),
  );
}

async function filesUnder(home: string, names: string[]): Promise<SnapshotFile[]> {
  const found = names.map(async (name): Promise<SnapshotFile[]> => {
    const file = path.join(home, name);
    const stats = await stat(file).catch(() => undefined);
    if (!stats || LEFT_OUT.test(name)) return [];
    // The backup's own scratch folder, if the backup is going into a folder that it holds.
    if (!name.startsWith(INSTALLED_COPIES) && isTemporary(path.basename(name))) return [];
    const children = stats.isDirectory() && (await readdir(file).catch(() => undefined));
    // A folder that cannot be listed counts as a file, so that reading it fails the backup.
    if (!children) return [{ name, file, size: stats.size, mtimeMs: stats.mtimeMs }];
    return filesUnder(
      home,
      children.map((child) => `${name}/${child}`),
    );
  });
  return (await Promise.all(found)).flat();
}
