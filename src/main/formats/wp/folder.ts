import { existsSync } from 'node:fs';
import { lstat, readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { CodedError } from '../../../shared/errors';
import { tooLarge } from './archive';
import { BundleFiles, type BundleFile } from './bundle-files';
import { assertAllowedFileName, assertStaysInside, isAuthorsLitter } from './entry-names';
import { MAX_FILES, MAX_WARE_BYTES } from './limits';
import { pathsLoadedBy } from './loaded-paths';
import { explainReadError } from './read-error';
import { Warnings } from './warnings';
import { tooManyFiles } from './zip';

export interface FolderContents {
  files: BundleFiles;
  /** Litter, with a folder named once for all that is in it. */
  leftOut: string[];
  warnings: Warnings;
}

export async function isFolder(file: string): Promise<boolean> {
  return (await stat(file).catch(() => undefined))?.isDirectory() ?? false;
}

export async function assertFolder(folder: string): Promise<void> {
  if (await isFolder(folder)) return;
  throw new CodedError(
    'file_not_found',
    `There is no folder "${folder}". Give the folder that holds manifest.json.`,
  );
}

/** Reads an author's folder under the rules for an archive. It stops at the first limit passed. */
export async function readFolder(folder: string): Promise<FolderContents> {
  await assertFolder(folder);
  const files: BundleFile[] = [];
  const leftOut = new Set<string>();
  const warnings = new Warnings();
  let bytesLeft = MAX_WARE_BYTES;

  async function visit(prefix: string): Promise<void> {
    const here = path.join(folder, prefix);
    const entries = await readdir(here, { withFileTypes: true }).catch(explainReadError(here));
    for (const entry of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (isAuthorsLitter(entry.name)) leftOut.add(name);
      else if (entry.isDirectory()) await visit(`${name}/`);
      else if (entry.isFile()) await add(name);
      // Following a link could put any file on this computer into the bundle.
      else throw notAFile(name);
    }
  }

  async function add(name: string): Promise<void> {
    assertStaysInside(name);
    assertAllowedFileName(name);
    if (files.length === MAX_FILES) throw tooManyFiles(folder, `over ${MAX_FILES}`);
    const file = path.join(folder, name);
    bytesLeft -= (await stat(file).catch(explainReadError(file))).size;
    if (bytesLeft < 0) throw tooLarge(folder);
    files.push({ name, bytes: await readFile(file).catch(explainReadError(file)) });
  }

  async function keepOrWarn(loaded: string, by: BundleFile): Promise<void> {
    const litter = [...leftOut].find((name) => `${loaded}/`.startsWith(`${name}/`));
    if (!litter || !existsSync(path.join(folder, loaded))) return;
    // Rollup's preserveModules writes a nested node_modules. The top one holds the author's tools.
    if (
      litter.endsWith('/node_modules') &&
      (await lstat(path.join(folder, litter))).isDirectory()
    ) {
      leftOut.delete(litter);
      await visit(`${litter}/`);
      return keepOrWarn(loaded, by);
    }
    warnings.addOnce(
      litter,
      `${by.name} loads "${loaded}", but "${litter}" is left out. Move that file, or bundle it.`,
    );
  }

  await visit('');
  // The loop reaches the files that it adds, too.
  for (const file of leftOut.size > 0 ? files : []) {
    for (const loaded of pathsLoadedBy(file)) {
      await keepOrWarn(loaded, file);
    }
  }
  return { files: new BundleFiles(files), leftOut: [...leftOut], warnings };
}

function notAFile(name: string): CodedError {
  return new CodedError(
    'symlink_in_archive',
    `"${name}" is a link or a special file. Put a copy of the real file in its place.`,
  );
}
