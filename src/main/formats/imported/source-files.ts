// Files that are read only as they are needed, from a folder or a ZIP: a video can be gigabytes.
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { CodedError } from '../../../shared/errors';
import { contentTypeOf, HEAD_BYTES } from '../../../shared/file-content';
import type { StreamedFile } from '../candidate';
import { decodeText } from '../text';
import { isLitter } from '../wp/entry-names';
import { explainReadError } from '../wp/read-error';
import { MAX_PACKAGE_FILES, MAX_TEXT_BYTES } from './limits';

export interface SourceFile extends StreamedFile {
  /** Changes when its contents do. */
  stamp: string;
  /** A link or a special file, which is never read. */
  isLink: boolean;
  /** Whether it can be read from the middle without reading all that comes before. */
  canSeek: boolean;
}

export async function fileOnDisk(file: string, name: string): Promise<SourceFile> {
  const stampOf = async (): Promise<[sizeBytes: number, stamp: string, isFile: boolean]> => {
    const stats = await stat(file).catch(explainReadError(file));
    return [stats.size, `${stats.size} ${stats.mtimeMs}`, stats.isFile()];
  };
  const [sizeBytes, stamp, isFile] = await stampOf();
  async function* read(start = 0): AsyncGenerator<Buffer> {
    try {
      yield* createReadStream(file, { start });
    } catch (error) {
      explainReadError(file)(error as NodeJS.ErrnoException);
    }
    if ((await stampOf())[1] === stamp) return;
    throw new CodedError(
      'unreadable_file',
      `"${file}" has changed since it was checked. Wait until it is whole, and open it again.`,
    );
  }
  return { name, sizeBytes, stamp, isLink: !isFile, canSeek: true, read, path: path.resolve(file) };
}

/** `skips` is asked about each folder, by its own name. */
export async function filesInFolder(
  folder: string,
  skips: (name: string) => boolean,
): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  async function visit(prefix: string): Promise<void> {
    const here = path.join(folder, prefix);
    const entries = await readdir(here, { withFileTypes: true }).catch(explainReadError(here));
    for (const entry of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (isLitter(name)) continue;
      if (entry.isFile()) files.push(await fileOnDisk(path.join(folder, name), name));
      else if (entry.isDirectory() && !skips(entry.name)) await visit(`${name}/`);
      else files.push(unread(name));
      if (files.length > MAX_PACKAGE_FILES) throw tooManyPackageFiles(folder);
    }
  }
  await visit('');
  return files;
}

/** Following a link could put any file on this computer into a wallpaper's reach. */
function unread(name: string): SourceFile {
  const read = (): never => {
    throw new CodedError('symlink_in_archive', `"${name}" is a link. Put a copy in its place.`);
  };
  return { name, sizeBytes: 0, stamp: '', isLink: true, canSeek: true, read };
}

export function tooManyPackageFiles(name: string): CodedError {
  return new CodedError(
    'too_many_files',
    `"${name}" holds over ${MAX_PACKAGE_FILES} files. Remove those that the wallpaper does not use.`,
  );
}

export async function readRange(file: StreamedFile, start: number, end: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of file.read(start)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= end - start) break;
  }
  return Buffer.concat(chunks).subarray(0, end - start);
}

export async function contentTypeIn(file: StreamedFile): Promise<string> {
  return contentTypeOf(await readRange(file, 0, HEAD_BYTES));
}

export async function readText(file: StreamedFile): Promise<string> {
  return decodeText(await readRange(file, 0, MAX_TEXT_BYTES)).text;
}
