import { CodedError } from '../../shared/errors';
import { parseJsonObject, type JsonObject } from '../common/json';
import { decodeText } from '../common/text';
import { MANIFEST_FILE, type BundleFile, type BundleFiles } from './bundle-files';
import { foldName } from './entry-names';
import { MAX_MANIFEST_BYTES, MIB } from './limits';
import type { Warnings } from './warnings';

export function readManifestJson(files: BundleFiles, warnings: Warnings): JsonObject {
  const file = findManifest(files, warnings);
  if (file.bytes.length > MAX_MANIFEST_BYTES) {
    throw invalid(`is over ${MAX_MANIFEST_BYTES / MIB} MiB. Move its data into a file of its own.`);
  }
  const { text, encoding, guessed } = decodeText(file.bytes);
  if (encoding !== 'UTF-8') {
    const how = guessed ? 'is not UTF-8, and was read as' : 'is saved as';
    warnings.oddWouldRefuse(
      'encoding',
      `${MANIFEST_FILE} ${how} ${encoding}. Save it as plain UTF-8.`,
    );
  }
  return parseJsonObject(text, invalid);
}

function findManifest(files: BundleFiles, warnings: Warnings): BundleFile {
  const file = files.find(MANIFEST_FILE);
  if (!file) {
    const nearMiss = files.all.find(({ name }) => foldName(name).includes(MANIFEST_FILE));
    const cure = nearMiss ? `Move or rename "${nearMiss.name}"` : 'Add one';
    throw new CodedError(
      'missing_manifest',
      `There is no ${MANIFEST_FILE} at the top of the archive. ${cure}, and zip again.`,
    );
  }
  if (file.name !== MANIFEST_FILE) {
    warnings.oddWouldRefuse('manifest', `"${file.name}" must be named ${MANIFEST_FILE}.`);
  }
  return file;
}

function invalid(rest: string): CodedError {
  return new CodedError('invalid_manifest', `${MANIFEST_FILE} ${rest}`);
}
