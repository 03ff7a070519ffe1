// The pieces of a page's text that could be a file's name, or part of one. Most of them are not.
import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { hasExtension } from '../../../shared/file-names';
import { decodeOrKeep } from '../../../shared/urls';

export const PAGE_EXTENSIONS = ['html', 'htm'];
export const SCRIPT_EXTENSIONS = ['js', 'mjs', 'cjs'];
const MARKUP = [...PAGE_EXTENSIONS, 'svg', 'xml', 'dae', 'tmx'];
const QUOTING = [...SCRIPT_EXTENSIONS, 'css', 'json', 'gltf', 'glsl', 'frag', 'vert'];
/** Models, sprite sheets, bitmap fonts and playlists, which name files without quotes. */
const LISTS = ['obj', 'mtl', 'atlas', 'fnt', 'txt', 'csv', 'm3u', 'm3u8'];
const LONGEST_PATH = 260;

export const mayMentionFiles = (name: string): boolean =>
  hasExtension(name, [...MARKUP, ...QUOTING, ...LISTS]);

export function elementsOf(markup: string): Tree.Element[] {
  const elements: Tree.Element[] = [];
  const pending = parse(markup, { scriptingEnabled: true }).childNodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!('tagName' in node)) continue;
    elements.push(node);
    const { childNodes } = 'content' in node ? node.content : node;
    for (const child of childNodes.toReversed()) pending.push(child);
  }
  return elements;
}

export const textOf = ({ childNodes }: Tree.Element): string =>
  childNodes.map((node) => ('value' in node ? node.value : '')).join('');

/** Each has forward slashes, and no query. */
export function mentionsIn(text: string, kind: string): Set<string> {
  const pieces = hasExtension(kind, MARKUP)
    ? elementsOf(text).flatMap(piecesOfElement)
    : hasExtension(kind, LISTS)
      ? [...text.split(/[\r\n]+/), ...text.split(/[\s",;=]+/)].filter((word) =>
          /\.[a-z]/i.test(word),
        )
      : piecesOfCode(text);
  const paths = [...new Set(pieces)]
    .filter((piece) => piece.length <= LONGEST_PATH && !/[\r\n]|^\w+:|^\/\//.test(piece.trim()))
    .map((piece) => piece.trim().replace(/\\+\/?/g, '/'))
    .flatMap((piece) => [piece, decodeOrKeep(piece.replace(/[?#].*/, ''))]);
  return new Set(paths.filter(Boolean));
}

function piecesOfElement(element: Tree.Element): string[] {
  const { tagName, attrs } = element;
  if (tagName === 'script' || tagName === 'style') {
    const source = attrs.find(({ name }) => name === 'src')?.value ?? '';
    return [source, ...piecesOfCode(textOf(element))];
  }
  return attrs.flatMap(({ name, value }) => {
    if (['class', 'id', 'alt', 'title'].includes(name)) return [];
    // A link to anything but another page is a download, which the page does not need.
    if (tagName === 'a' && name === 'href')
      return hasExtension(value.replace(/[?#].*/, ''), PAGE_EXTENSIONS) ? [value] : [];
    if (name === 'srcdoc') return elementsOf(value).flatMap(piecesOfElement);
    return name.endsWith('srcset') ? value.split(/[\s,]+/) : [value, ...piecesOfCode(value)];
  });
}

/** Split at each kind of quote in turn, so that an apostrophe in a comment cannot hide a string. */
function piecesOfCode(code: string): string[] {
  const between = (quote: RegExp): string[] => code.split(quote).slice(1, -1);
  const urls = [...code.matchAll(/url\(([^"'()]{1,260})\)/gi)].map(([, url = '']) => url);
  return [...between(/\\?"/), ...between(/\\?'/), ...between(/`|\$\{[^{}`]{0,200}\}/), ...urls];
}
