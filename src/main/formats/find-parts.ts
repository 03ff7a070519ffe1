// What a name that the user gives stands for: bundles in a file, an image, or a folder.
import { stat } from 'node:fs/promises';
import type { Part } from './candidate';
import { formatNamed } from './table';
import { isFolder } from './wp/folder';
import { inspectFolder, partsOf } from './wp/inspect';
import { notOrdinary } from './wp/read-error';

/** What fits no format is read as a .wp, whose reader says what is wrong with it. */
export async function findInstallable(name: string): Promise<Part[]> {
  const stats = await stat(name).catch(() => undefined);
  // Opening a named pipe waits for a writer, and the process cannot exit meanwhile.
  if (stats && !stats.isFile() && !stats.isDirectory())
    return [{ name, inspect: () => Promise.reject(notOrdinary(name)) }];
  const packages = stats?.isDirectory() ? await findPackages(name) : [];
  if (packages.length > 0) return packages;
  const reader = await formatNamed(name)?.reader();
  const parts = reader
    ? 'partsOf' in reader && (await reader.partsOf(name))
    : await findImage(name);
  return parts && parts.length > 0 ? parts : partsOf(name);
}

/** An author's folder too, which can be checked or tried but is packed before it is installed. */
export async function findCheckable(name: string): Promise<Part[]> {
  if (!(await isFolder(name))) return findInstallable(name);
  const found = [...(await findPackages(name)), ...(await findImage(name))];
  return found.length > 0 ? found : [{ name, inspect: () => inspectFolder(name) }];
}

export async function findPackages(folder: string): Promise<Part[]> {
  return (await import('./imported/packages')).partsOf(folder);
}

/** An image may have any name, or be a reference and no file at all. */
async function findImage(name: string): Promise<Part[]> {
  return (await import('./image/find-image')).partsOf(name);
}
