import { createWriteStream, readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import { CodedError, messageOf } from '../../shared/errors';
import { renamePatiently } from '../common/set-aside';
import { BACKED_UP, BACKUP_FORMAT, LABEL_FILE } from './contents';

/** Gives the number of files. An earlier backup of the same name stays until this one is whole. */
export async function writeBackup(home: string, file: string): Promise<number> {
  const names = BACKED_UP.flatMap((name) => filesUnder(home, name));
  const unfinished = `${file}.unfinished`;
  const zip = new yazl.ZipFile();
  const failed = new Promise((_, reject) => zip.on('error', reject));
  zip.addBuffer(Buffer.from(JSON.stringify({ format: BACKUP_FORMAT })), LABEL_FILE);
  for (const name of names) zip.addFile(path.join(home, name), name);
  zip.end();
  try {
    await Promise.race([
      failed,
      pipeline(zip.outputStream, createWriteStream(unfinished, { mode: 0o600 })),
    ]);
    renamePatiently(unfinished, file);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw new CodedError(
      'write_failed',
      `"${file}" could not be written (${messageOf(error)}). Choose another place.`,
    );
  }
  return names.length;
}

function filesUnder(home: string, name: string): string[] {
  const stats = statSync(path.join(home, name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [name] : [];
  return readdirSync(path.join(home, name)).flatMap((child) =>
    filesUnder(home, `${name}/${child}`),
  );
}
