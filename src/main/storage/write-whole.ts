import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { CodedError, messageOf } from '../../shared/errors';
import { removeTemporary, sweepTemporaries, temporaryPath } from '../system/temporaries';
import { diskFull } from './disk-full';
import { renamePatiently } from './set-aside';

/** Whatever goes wrong, the file is either as it was or whole. */
export async function writeWhole(
  file: string,
  contents: Buffer | string | Readable,
  mode?: number,
): Promise<void> {
  const folder = path.dirname(file);
  const partial = temporaryPath(folder, 'partial');
  try {
    await mkdir(folder, { recursive: true });
    await sweepTemporaries(folder);
    await writeFile(partial, contents, { mode });
    renamePatiently(partial, file);
  } catch (error) {
    throw cannotWrite(file, error);
  } finally {
    await removeTemporary(partial);
  }
}

export function cannotWrite(file: string, error: unknown): CodedError {
  if (error instanceof CodedError) return error;
  return (
    diskFull(file, error) ??
    new CodedError(
      'write_failed',
      `"${file}" cannot be written (${messageOf(error)}). Choose another place, or free some space.`,
    )
  );
}
