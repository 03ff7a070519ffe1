import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { CodedError, messageOf } from '../../shared/errors';
import type { Manifest } from '../../shared/manifest';
import { readArchive, tooLarge } from './archive';
import type { BundleFiles } from './bundle-files';
import { MAX_ARCHIVE_BYTES, MAX_BUNDLE_BYTES } from './limits';
import { isWare, readCommonFields, readType } from './manifest-header';
import { readManifestJson } from './manifest-json';
import { ManifestReader } from './manifest-reader';
import { TYPE_READERS } from './types';
import { Warnings } from './warnings';

/** A bundle that has passed every check, held in memory and ready to install. */
export interface Candidate {
  manifest: Manifest;
  files: BundleFiles;
  warnings: string[];
}

export async function inspectFile(file: string): Promise<Candidate> {
  const fileName = path.basename(file);
  const stats = await stat(file).catch(explainReadError(file));
  if (stats.isDirectory()) {
    throw new CodedError(
      'invalid_extension',
      `"${fileName}" is a folder. Zip its contents and name the result .wp.`,
    );
  }
  assertWorthReading(fileName, stats.size);
  return inspectArchive(await readFile(file).catch(explainReadError(file)), fileName);
}

export async function inspectArchive(archive: Buffer, fileName: string): Promise<Candidate> {
  assertWorthReading(fileName, archive.length);
  const warnings = new Warnings();
  return inspect(await readArchive(archive, fileName, warnings), fileName, warnings);
}

function inspect(files: BundleFiles, fileName: string, warnings: Warnings): Candidate {
  const reader = new ManifestReader(readManifestJson(files, warnings), files, warnings);
  if (!isWare(reader) && files.sizeBytes > MAX_BUNDLE_BYTES) throw tooLarge(fileName);
  const common = readCommonFields(reader);
  const manifest = TYPE_READERS[readType(reader)](reader, common);
  // Keys that we do not use stay with the manifest: bundles hear them in lifecycle events.
  return { manifest: { ...reader.json, ...manifest }, files, warnings: warnings.list() };
}

function assertWorthReading(fileName: string, sizeBytes: number): void {
  if (!/\.wp$/i.test(fileName)) {
    const cure = /\.odd$/i.test(fileName)
      ? 'It is an ODD workspace preset: choose a .wp file instead.'
      : 'If it is a zipped bundle, rename it to end in .wp.';
    throw new CodedError('invalid_extension', `"${fileName}" is not a .wp file. ${cure}`);
  }
  if (sizeBytes > MAX_ARCHIVE_BYTES) throw tooLarge(fileName);
}

export function explainReadError(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.code === 'ENOENT'
      ? new CodedError('file_not_found', `There is no file "${file}". Check its name and folder.`)
      : new CodedError(
          'unreadable_file',
          `"${file}" cannot be read (${messageOf(error)}). Check its permissions.`,
        );
  };
}
