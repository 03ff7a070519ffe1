import iconv from 'iconv-lite';
import { decodeText } from '../text';
import { encodePath } from '../../../shared/urls';
import { MAY_NAME_FILES } from './loaded-paths';

// What Windows' own zip writes, region by region. The first is the format's default.
const DEFAULT_CODE_PAGE = 'cp437';
const CODE_PAGES = [
  DEFAULT_CODE_PAGE,
  'cp850',
  'cp852',
  'cp857',
  'cp866',
  'cp737',
  'cp862',
  'cp874',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
];

export type NameDecoder = (name: Buffer) => string;

/** A ZIP does not say which code page its names are in, but a bundle's code spells them out. */
export function chooseNameDecoder(
  legacyNames: Buffer[],
  files: { name: string; bytes: Buffer }[],
): NameDecoder {
  const code = files
    .filter((file) => MAY_NAME_FILES.test(file.name))
    .map((file) => decodeText(file.bytes).text)
    .join('\n');
  const isMentioned = (name: string): boolean =>
    name
      .split(/[/\\]/)
      .filter((segment) => /[^ -~]/.test(segment))
      .some((segment) => code.includes(segment) || code.includes(encodePath(segment)));
  // A handful decides as well as two thousand, and each one is a search through all the code.
  const samples = legacyNames.slice(0, 20);
  const codePage = CODE_PAGES.find((candidate) =>
    samples.some((name) => isMentioned(iconv.decode(name, candidate))),
  );
  return (name) => iconv.decode(name, codePage ?? DEFAULT_CODE_PAGE);
}
