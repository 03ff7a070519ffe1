import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { CodedError } from '../../../shared/errors';
import { withOneLineNames } from '../../../shared/manifest';
import type { Candidate, Part } from '../candidate';
import { readArchive, tooLarge, warnOfOddsRules } from './archive';
import type { BundleFiles } from './bundle-files';
import { readFolder } from './folder';
import { MAX_ARCHIVE_BYTES, MAX_BUNDLE_BYTES } from './limits';
import { isWare, readCommonFields, readType } from './manifest-header';
import { readManifestJson, withPlainManifest } from './manifest-json';
import { ManifestReader } from './manifest-reader';
import { explainReadError } from './read-error';
import { TYPE_RULES } from './types';
import { Warnings } from './warnings';

export function partsOf(file: string): Promise<Part[]> {
  return Promise.resolve([{ name: file, inspect: () => inspectFile(file) }]);
}

export async function inspectFile(file: string): Promise<Candidate> {
  const fileName = path.basename(file);
  const stats = await stat(file).catch(explainReadError(file));
  assertWorthReading(fileName, stats.size);
  return inspectArchive(await readFile(file).catch(explainReadError(file)), fileName);
}

export async function inspectArchive(archive: Buffer, fileName: string): Promise<Candidate> {
  assertWorthReading(fileName, archive.length);
  const warnings = new Warnings();
  return inspect(await readArchive(archive, fileName, warnings), fileName, warnings);
}

export async function inspectFolder(folder: string): Promise<Candidate> {
  const { files, warnings } = await readFolder(folder);
  return inspectFiles(files, folder, warnings);
}

/** Judges loose files as they would be once packed. */
export function inspectFiles(
  files: BundleFiles,
  folder: string,
  warnings = new Warnings(),
): Candidate {
  warnOfOddsRules(files.all, warnings);
  return inspect(withPlainManifest(files), folder, warnings);
}

function inspect(files: BundleFiles, fileName: string, warnings: Warnings): Candidate {
  const reader = new ManifestReader(readManifestJson(files, warnings), files, warnings);
  if (!isWare(reader) && files.sizeBytes > MAX_BUNDLE_BYTES) throw tooLarge(fileName);
  const common = readCommonFields(reader);
  const manifest = withOneLineNames(TYPE_RULES[readType(reader)].read(reader, common));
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
