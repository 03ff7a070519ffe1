import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessCodePage } from './code-pages';

export interface DecodedText {
  text: string;
  encoding: string;
  /** Nothing in the file marks its encoding, and it is not UTF-8. */
  guessed: boolean;
}

// UTF-32 comes first because its little-endian mark begins with UTF-16's.
const BYTE_ORDER_MARKS: [encoding: string, hex: string][] = [
  ['UTF-32LE', 'fffe0000'],
  ['UTF-32BE', '0000feff'],
  ['UTF-16LE', 'fffe'],
  ['UTF-16BE', 'feff'],
  ['UTF-8 with a byte-order mark', 'efbbbf'],
];

/** Decodes text however an editor saved it. `declared` is what the text says of itself. */
export function decodeText(bytes: Buffer, declared?: string): DecodedText {
  const marked = markedEncoding(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : undefined);
  const known = marked ?? (declared && iconv.encodingExists(declared) ? declared : undefined);
  const encoding = known ?? guessCodePage(bytes);
  const text = iconv.decode(bytes, encoding.startsWith('UTF-8') ? 'utf8' : encoding);
  return { text, encoding, guessed: known === undefined };
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([, hex]) => start.startsWith(hex));
  if (marked) return marked[0];
  // JSON and HTML open with an ASCII character, so its zero half gives unmarked UTF-16 away.
  if (bytes[0] === 0 && bytes[1]) return 'UTF-16BE';
  if (bytes[0] && bytes[1] === 0) return 'UTF-16LE';
  return undefined;
}
