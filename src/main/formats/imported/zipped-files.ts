import { stat } from 'node:fs/promises';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { CodedError, messageOf } from '../../../shared/errors';
import { assertStaysInside, isFolderName, isLitter, tidyPath } from '../wp/entry-names';
import { chooseNameDecoder } from '../wp/legacy-names';
import { MAX_BUNDLE_BYTES, MAX_COMPRESSION_RATIO } from '../wp/limits';
import { assertUnpackable, damaged, isSymlink, namesOf } from '../wp/zip';
import { MAX_PACKAGE_FILES } from './limits';
import { readRange, tooManyPackageFiles, type SourceFile } from './source-files';

const OPTIONS = { decodeStrings: false, lazyEntries: true, autoClose: false };
/** Enough of a page to find the names of the files that it uses. */
const NAME_SAMPLE = { files: 20, bytes: 100_000 };

/** Nothing if it is no ZIP at all. */
export async function filesInZip(archive: string): Promise<SourceFile[] | undefined> {
  const zip = await yauzl.openPromise(archive, OPTIONS).catch(() => undefined);
  if (!zip) return undefined;
  const files: (SourceFile & { legacyName?: Buffer })[] = [];
  try {
    // Folders and litter are entries too.
    if (zip.entryCount > 10 * MAX_PACKAGE_FILES) throw tooManyPackageFiles(archive);
    for await (const entry of zip.eachEntry()) {
      const names = namesOf(entry);
      if (isFolderName(names.name) || isLitter(names.name)) continue;
      files.push({
        ...names,
        sizeBytes: entry.uncompressedSize,
        stamp: String(entry.crc32),
        isLink: isSymlink(entry),
        canSeek: false,
        read: (start = 0) => unpack(archive, entry, names.name, start),
      });
    }
  } catch (error) {
    throw error instanceof CodedError ? error : damaged(path.basename(archive), messageOf(error));
  } finally {
    zip.close();
  }
  await assertNoBomb(archive, files);

  const legacyNames = files.flatMap(({ legacyName }) => legacyName ?? []);
  const pages =
    legacyNames.length > 0 ? files.filter(({ name }) => /\.(json|html?)$/i.test(name)) : [];
  const samples = pages
    .slice(0, NAME_SAMPLE.files)
    .map(async (file) => ({ name: file.name, bytes: await readRange(file, 0, NAME_SAMPLE.bytes) }));
  const decode = chooseNameDecoder(legacyNames, await Promise.all(samples));
  return files.map(({ legacyName, ...file }) => {
    const name = legacyName ? decode(legacyName) : file.name;
    assertStaysInside(name);
    return { ...file, name: tidyPath(name) };
  });
}

/** Declared sizes can be trusted here, as yauzl stops a file that outgrows its own. */
async function assertNoBomb(archive: string, files: SourceFile[]): Promise<void> {
  const unpackedBytes = files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  const { size } = await stat(archive);
  if (unpackedBytes <= Math.max(MAX_BUNDLE_BYTES, size * MAX_COMPRESSION_RATIO)) return;
  throw new CodedError(
    'zip_bomb',
    `"${path.basename(archive)}" unpacks to over ${MAX_COMPRESSION_RATIO} times its size. If you trust it, unzip it and import the folder.`,
  );
}

/** The archive is opened for each file, so that an offer which is never answered holds nothing open. */
async function* unpack(
  archive: string,
  entry: yauzl.Entry,
  name: string,
  start: number,
): AsyncGenerator<Buffer> {
  assertUnpackable(entry, name);
  let zip: yauzl.ZipFile | undefined;
  let [checksum, offset] = [0, 0];
  try {
    zip = await yauzl.openPromise(archive, OPTIONS);
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      if (offset + chunk.length > start) yield chunk.subarray(Math.max(0, start - offset));
      offset += chunk.length;
    }
  } catch (error) {
    throw damaged(name, messageOf(error));
  } finally {
    zip?.close();
  }
  if (checksum !== entry.crc32) throw damaged(name, 'its checksum is wrong');
}
