import { printParseErrorCode, visit } from 'jsonc-parser';
import { CodedError } from '../../shared/errors';
import { decodeText } from '../common/text';
import { MANIFEST_FILE, type BundleFile, type BundleFiles } from './bundle-files';
import { foldName } from './entry-names';
import { MAX_MANIFEST_BYTES, MAX_MANIFEST_DEPTH, MIB } from './limits';
import type { Warnings } from './warnings';

export type JsonObject = Record<string, unknown>;

const CURES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'Put a name in double quotes here, or remove the comma before it.',
  ValueExpected: 'Put a value here, or remove the comma before it.',
  CommaExpected: 'Add the missing comma.',
  ColonExpected: 'Add the missing colon.',
  CloseBraceExpected: 'Add the missing "}".',
  CloseBracketExpected: 'Add the missing "]".',
  EndOfFileExpected: 'Remove what follows the closing "}".',
  InvalidCommentToken: 'Remove the comment.',
  UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
  InvalidEscapeCharacter: 'Write a backslash as "\\\\".',
  InvalidSymbol: 'Write names and text in straight double quotes.',
};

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
  assertSoundJson(text);
  const json: unknown = JSON.parse(text);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw invalid('must hold one object. Write its fields between "{" and "}".');
  }
  return json as JsonObject;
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

/** `JSON.parse` does not always say where the fault is, and never how to mend it. */
function assertSoundJson(text: string): void {
  let depth = 0;
  const descend = (): void => {
    if (++depth <= MAX_MANIFEST_DEPTH) return;
    throw invalid(`nests more than ${MAX_MANIFEST_DEPTH} levels deep. Flatten it.`);
  };
  const ascend = (): void => {
    depth--;
  };
  visit(
    text,
    {
      onObjectBegin: descend,
      onArrayBegin: descend,
      onObjectEnd: ascend,
      onArrayEnd: ascend,
      onError(code, _offset, _length, line, column) {
        const cure = CURES[printParseErrorCode(code)] ?? 'Correct the value there.';
        throw invalid(`is not valid JSON at line ${line + 1}, column ${column + 1}. ${cure}`);
      },
    },
    { disallowComments: true },
  );
}

function invalid(rest: string): CodedError {
  return new CodedError('invalid_manifest', `${MANIFEST_FILE} ${rest}`);
}
