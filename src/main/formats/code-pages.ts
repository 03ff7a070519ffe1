// Guesses the code page of text that is not UTF-8. A title is too short for statistics alone.
import { detect } from 'chardet';
import iconv from 'iconv-lite';

/** With this many bytes outside ASCII, the detector knows better than the rules below. */
const ENOUGH_FOR_STATISTICS = 64;

const PUNCTUATION = /[\p{ASCII}\u00a0‘’“”„«»–—…•·©®™°€¡¿№\u3000-\u303f\uff01-\uff5e]/gu;

/** One language's letters seldom turn into another's alone. The commoner language is first. */
const ALPHABETS: [codePage: string, letters: RegExp][] = [
  [
    'windows-1252',
    /^([àâçéèêëîïôùûüœ]*|[äöüßé]*|[áéíñóúü]*|[áâãàçéêíóôõú]*|[àèéìòù]*|[åäöæøé]*)$/iu,
  ],
  ['windows-1254', /^[çğıİöşüâîû]*$/iu],
  ['windows-1250', /^([ąćęłńóśźż]*|[áčďéěíňóřšťúůýž]*|[áéíóöőúüű]*|[ăâîşţ]*|[čćđšž]*)$/iu],
  // Read so, Hebrew has no capital and Greek seldom has one of these vowels.
  ['windows-1251', /^(?=.*[А-Я])(?=.*[аеиоуыіАЕИОУ])[а-яёіїєґА-ЯЁІЇЄҐ]*$/u],
];
/** A wrong code page puts a capital inside a word, mixes scripts, or leaves no plain letter. */
const NO_WORD =
  /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}|[a-z]\p{sc=Cyrl}|\p{sc=Cyrl}[a-z]|(?<![a-zA-Z\u00c0-\u024f])[\u00c0-\u024f]{4}/u;

/** Each of these sets keeps its everyday characters together, so text has few from elsewhere. */
const EVERYDAY_CHARACTERS: [codePage: string, pair: RegExp][] = [
  ['Shift_JIS', /[\x81-\x83\x88-\x98][\x40-\xfc]/g],
  ['GBK', /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/g],
  ['Big5', /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/g],
];

const LATIN_CODE_PAGES = ['windows-1252', 'macintosh', 'cp850'];

export function guessCodePage(bytes: Buffer): string {
  // One byte pasted from elsewhere must not turn every accent of a UTF-8 file into nonsense.
  const asUtf8 = bytes.toString();
  const count = (pattern: RegExp): number => asUtf8.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) >= 2 * count(/\ufffd/g)) return 'UTF-8 with stray bytes';

  // The markup would drown the words.
  const phrases = bytes
    .toString('latin1')
    .split(/["<>\n]/)
    .filter((phrase) => /[\x80-\xff]/.test(phrase))
    .join(' ');
  const sample = Buffer.from(phrases, 'latin1');
  const detected = detectedScript(phrases);
  const isLong = (phrases.match(/[\x80-\xff]/g)?.length ?? 0) >= ENOUGH_FOR_STATISTICS;
  if (detected && isLong) return detected;
  // These lie where everyday Chinese does, and only the detector can tell them apart.
  const isEuc = detected?.startsWith('EUC-') && !iconv.decode(sample, detected).includes('\ufffd');
  return (
    byAlphabet(sample) ??
    (isEuc ? detected : byEverydayCharacters(phrases)) ??
    detected ??
    likeliestLatinCodePage(sample)
  );
}

/** Whole words outside ASCII mean a script other than Latin. */
function detectedScript(phrases: string): string | undefined {
  if (!/[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){3}/.test(phrases)) return undefined;
  const detected = detect(Buffer.from(`${phrases} `.repeat(8), 'latin1'));
  return detected && iconv.encodingExists(detected) ? detected : undefined;
}

function byAlphabet(sample: Buffer): string | undefined {
  return ALPHABETS.find(([codePage, letters]) => {
    const text = iconv.decode(sample, codePage);
    return letters.test(text.replace(PUNCTUATION, '')) && !NO_WORD.test(text);
  })?.[0];
}

function byEverydayCharacters(phrases: string): string | undefined {
  // An accent and the next letter make such a pair by chance, but alone or inside a Latin word.
  const isLatin = /[\x80-\xff]|字[a-z]|[a-z]字|^[^字]*字[^字]*$/;
  return EVERYDAY_CHARACTERS.find(([, pair]) => !isLatin.test(phrases.replace(pair, '字')))?.[0];
}

/** A wrong code page puts oddities inside words. */
function likeliestLatinCodePage(bytes: Buffer): string {
  const oddities = (codePage: string): number =>
    iconv.decode(bytes, codePage).match(/\ufffd|\p{Ll}[^\P{Lu}A-Z]|\p{L}[‚„†‡ˆ‰ƒ¤]/gu)?.length ?? 0;
  return LATIN_CODE_PAGES.reduce((best, next) => (oddities(next) < oddities(best) ? next : best));
}
