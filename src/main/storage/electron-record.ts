// Chromium deletes the stores that a newer Chromium wrote, without a word, so it must never see them.
import { copyFile, readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import major from 'semver/functions/major';
import { CodedError } from '../../shared/errors';
import { inScratchFolder } from '../system/scratch-folder';
import { assertKnownFormat } from './format-version';
import { PARTITIONS } from './partitions';
import { sqliteDriver } from './sqlite-driver';
import { writeWhole } from './write-whole';

/** Names the newest Electron that has opened the folder. */
export const ELECTRON_RECORD = 'electron.json';
const RECORD_FORMAT = 1;

/** Chromium's index of IndexedDB and private files, which is all the evidence that older folders have. */
const QUOTA_DATABASE = path.join('WebStorage', 'QuotaManager');
/** Electron 33 writes its format 10, and Electron 41 its format 11. */
const oldestElectronFor = (quotaFormat: number): number =>
  quotaFormat <= 10 ? 0 : quotaFormat === 11 ? 41 : 42;

/** The oldest major version of Electron that may open a data folder, or 0 if any may. */
export async function electronNeededBy(folder: string): Promise<number> {
  return (await recordedElectron(folder)) ?? (await inferredElectron(folder));
}

/** `name` is what the user knows the data as: a folder, or a backup. */
export function assertNewEnough(version: string, needed: number, name: string): void {
  if (major(version) >= needed) return;
  throw new CodedError(
    'newer_format',
    `${name} needs Electron ${needed} or later, and has been left as it is: this is Electron ${version}, which would delete what bundles have stored there. Update Oddshell. In a checkout, unset ODDSHELL_ELECTRON and start it where the current Electron can be downloaded. To try this Electron on other data, set ODDSHELL_HOME to an empty folder.`,
  );
}

/** Refuses a folder that a newer Electron has opened, and keeps older ones out of it from now on. */
export async function claimFolder(home: string, version: string): Promise<void> {
  const recorded = await recordedElectron(home);
  assertNewEnough(version, recorded ?? (await inferredElectron(home)), home);
  if (recorded === major(version)) return;
  const record = JSON.stringify({ format: RECORD_FORMAT, version });
  // A full disk must not keep the desktop shut. The next start tries again.
  await writeWhole(path.join(home, ELECTRON_RECORD), record).catch(() => undefined);
}

async function recordedElectron(folder: string): Promise<number | undefined> {
  const file = path.join(folder, ELECTRON_RECORD);
  try {
    const record = JSON.parse(await readFile(file, 'utf8')) as { format: number; version: string };
    assertKnownFormat(file, record.format, RECORD_FORMAT);
    return major(record.version);
  } catch (error) {
    if (error instanceof CodedError) throw error;
    return undefined;
  }
}

async function inferredElectron(folder: string): Promise<number> {
  const partitions = await readdir(path.join(folder, PARTITIONS)).catch(() => []);
  const sessions = [folder, ...partitions.map((name) => path.join(folder, PARTITIONS, name))];
  const formats = sessions.map((session) => quotaFormatOf(path.join(session, QUOTA_DATABASE)));
  return oldestElectronFor(Math.max(...(await Promise.all(formats))));
}

/** Reads a copy, since SQLite may write to what it opens. A missing or damaged file gives 0. */
function quotaFormatOf(file: string): Promise<number> {
  return inScratchFolder(async (scratch) => {
    const copy = path.join(scratch, 'copy.db');
    await copyFile(file, copy);
    const database = sqliteDriver().connect(copy);
    try {
      const [row] = database.prepare("SELECT value FROM meta WHERE key = 'version'").all([]);
      return Number((row as { value: string }).value);
    } finally {
      database.close();
    }
  }).catch(() => 0);
}
