// Turns stored text into what WordPress calls `rendered`.
import { unescape } from 'node:querystring';
import { autop } from '@wordpress/autop';
import { cleanForSlug } from '@wordpress/url';

// In these patterns, whatever is left open runs to the end, so that no text is scanned twice.
const BLOCK_COMMENT = /<!--\s+\/?wp:[^]*?(?:-->|$)/g;
const BARE_AMPERSAND = /&(?!#\d+;|#x[\da-f]+;|[a-z][a-z\d]*;)/gi;
const EXCERPT_WORDS = 55;
const MAX_SLUG_LETTERS = 200;

/** In order: an earlier rule claims its characters from the later ones. */
const TYPOGRAPHY: [RegExp, string][] = [
  [BARE_AMPERSAND, '&#038;'],
  [/\.\.\./g, '&#8230;'],
  [/---|(?<=^|\s)--(?=\s|$)/g, '&#8212;'],
  [/--|(?<=^|\s)-(?=\s|$)/g, '&#8211;'],
  [/(?<=^|[\s([{"])'(?=[^\s\d])(?!s\b)/g, '&#8216;'],
  [/'/g, '&#8217;'],
  [/(?<=^|[\s([{])"(?=\S)/g, '&#8220;'],
  [/"/g, '&#8221;'],
];

/** Curls quotes and lengthens dashes, outside tags and code. */
export function texturize(html: string): string {
  return html.replace(
    /<(pre|code|kbd|style|script|tt)\b[^]*?(?:<\/\1>|$)|<!--[^]*?(?:-->|$)|<[^<>]*>|([^<]+)/gi,
    (whole, _tag, words?: string) =>
      words ? TYPOGRAPHY.reduce((done, [from, to]) => done.replace(from, to), words) : whole,
  );
}

export function hasBlocks(content: string): boolean {
  return content.includes('<!-- wp:');
}

export function renderText(text: string): string {
  return autop(texturize(text));
}

export function renderContent(content: string): string {
  return hasBlocks(content) ? texturize(content.replace(BLOCK_COMMENT, '')) : renderText(content);
}

/** With no excerpt of its own, a post shows the start of its content. */
export function renderExcerpt(excerpt: string, renderedContent: string): string {
  if (excerpt.trim()) return renderText(excerpt);
  const words = stripTags(renderedContent).split(/\s+/);
  const more = words.length > EXCERPT_WORDS ? ' [&hellip;]' : '';
  return renderText(words.slice(0, EXCERPT_WORDS).join(' ') + more);
}

export function stripTags(html: string): string {
  return html.replace(/<(script|style)\b[^]*?(?:<\/\1>|$)|<[^<>]*>/gi, '').trim();
}

/** For names, which are stored ready to show. */
export function plainName(name: string): string {
  return stripTags(name).replace(BARE_AMPERSAND, '&amp;');
}

export function slugify(title: string): string {
  const letters = Array.from(cleanForSlug(unescape(stripTags(title)))).slice(0, MAX_SLUG_LETTERS);
  return encodeURIComponent(letters.join('')).toLowerCase();
}

/** The slug itself if it is free, or else with the first free number from 2. */
export function freeSlug(slug: string, isTaken: (slug: string) => boolean): string {
  let candidate = slug;
  for (let suffix = 2; isTaken(candidate); suffix += 1) candidate = `${slug}-${suffix}`;
  return candidate;
}
