// What a name that the user gives stands for: bundles in a file, an image, or a folder.
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { CodedError } from '../../shared/errors';
import type { Part } from './candidate';
import { contentTypeIn, fileOnDisk } from './imported/source-files';
import { FOLDER_READERS, formatsFor } from './table';
import { unusable } from './unusable';
import { assertNoAddress } from './web/address';
import { MANIFEST_FILE } from './wp/bundle-files';
import { isFolder } from './wp/folder';
import { inspectFolder, partsOf as partsOfBundle } from './wp/inspect';
import { notOrdinary } from './wp/read-error';

/** Never none: what cannot be used is one part, which fails with the reason. */
export async function findInstallable(name: string): Promise<Part[]> {
  try {
    assertNoAddress(name);
    const stats = await stat(name).catch(() => undefined);
    if (!stats) return await findMissing(name);
    if (stats.isFile()) return await findInFile(name);
    // Opening a named pipe waits for a writer, and the process cannot exit meanwhile.
    if (!stats.isDirectory()) throw notOrdinary(name);
    const parts = await findInFolder(name);
    if (parts.length === 0) throw unusableFolder(name);
    return parts;
  } catch (error) {
    return [{ name, inspect: () => Promise.reject(error as Error) }];
  }
}

/** An author's folder too, which can be checked or tried but is packed before it is installed. */
export async function findCheckable(name: string): Promise<Part[]> {
  if (!(await isFolder(name))) return findInstallable(name);
  const found = await findInFolder(name);
  return found.length > 0 ? found : [{ name, inspect: () => inspectFolder(name) }];
}

async function findInFile(file: string): Promise<Part[]> {
  const type = await contentTypeIn(await fileOnDisk(file, file));
  for (const format of formatsFor(file, type)) {
    const reader = await format.reader();
    // A workspace is applied and never installed, which the reader of bundles explains.
    const parts = await ('partsOf' in reader ? reader.partsOf(file) : partsOfBundle(file));
    if (parts.length > 0) return parts;
  }
  if (type === 'zip' && (await isZippedBundle(file))) return partsOfBundle(file);
  throw unusable(path.basename(file), type);
}

async function isZippedBundle(file: string): Promise<boolean> {
  const files = await (await import('./imported/zipped-files')).filesInZip(file);
  if (files) return files.some(({ name }) => path.posix.basename(name) === MANIFEST_FILE);
  throw new CodedError(
    'invalid_zip',
    `"${path.basename(file)}" is not a whole ZIP archive. Copy or download it again.`,
  );
}

async function findInFolder(folder: string): Promise<Part[]> {
  for (const load of FOLDER_READERS) {
    const parts = await (await load()).partsOf(folder);
    if (parts.length > 0) return parts;
  }
  return [];
}

function unusableFolder(folder: string): CodedError {
  const rest = existsSync(path.join(folder, MANIFEST_FILE))
    ? 'is a bundle\'s folder. "oddshell pack" makes a .wp of it.'
    : 'is a folder with no wallpaper in it. Choose a picture, a video or the folder that holds them.';
  return new CodedError('invalid_extension', `"${path.basename(path.resolve(folder))}" ${rest}`);
}

/** A name that is no file may be an image's. Otherwise the reader of bundles says that it is missing. */
async function findMissing(name: string): Promise<Part[]> {
  const parts = (await import('./image/find-image')).partsOfReference(name);
  return parts.length > 0 ? parts : partsOfBundle(name);
}
