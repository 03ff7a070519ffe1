// The pictures and videos in a user's folder. No list of them is kept, so they may come and go.
import { lstat, readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { hasExtension } from '../../../shared/file-names';
import { MEDIA_EXTENSIONS } from '../../../shared/media-formats';
import { isLitter } from '../wp/entry-names';

/** Hidden files, a program's dependencies, and the thumbnails and bin of a Synology NAS. */
const PASSED_OVER = /^(\..*|node_modules|@eaDir|#recycle)$/;

const collator = new Intl.Collator('en', { numeric: true });

/** As a file manager sorts, with 2 before 10. Only a name is equal to itself. */
function compareNames(a: string, b: string): number {
  return collator.compare(a, b) || Number(a > b) - Number(a < b);
}

/**
 * Their paths inside the folder, in order, from the one that follows `after`, which need no longer
 * exist. A subfolder is read only when its turn comes, and no link is followed.
 */
export async function* mediaIn(folder: string, after = ''): AsyncGenerator<string> {
  const [passed = '', ...deeper] = after.split('/');
  const entries = (await readdir(folder, { withFileTypes: true }).catch(() => []))
    .filter(({ name }) => !passed || compareNames(name, passed) >= 0)
    .sort((a, b) => compareNames(a.name, b.name));
  for (const entry of entries) {
    const { name } = entry;
    if (PASSED_OVER.test(name) || isLitter(name)) continue;
    // Windows lists OneDrive's files and folders as links, since they are reparse points too.
    const type = entry.isSymbolicLink()
      ? await lstat(path.join(folder, name)).catch(() => entry)
      : entry;
    if (type.isDirectory()) {
      const inside = mediaIn(path.join(folder, name), name === passed ? deeper.join('/') : '');
      for await (const inner of inside) yield `${name}/${inner}`;
    } else if (type.isFile() && name !== passed && hasExtension(name, MEDIA_EXTENSIONS)) yield name;
  }
}

/** Nothing if it has gone, or if a link has taken its place or that of a folder above it. */
export async function pathInside(folder: string, name: string): Promise<string | undefined> {
  try {
    const file = path.join(await realpath(folder), name);
    return (await realpath(file)) === file ? file : undefined;
  } catch {
    return undefined;
  }
}
