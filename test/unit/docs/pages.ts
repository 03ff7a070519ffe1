// The README and docs/, as Markdown's tokens.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { marked, type MarkedToken } from 'marked';
import { ROOT } from '../../support/cli';

export const DOCS = readdirSync(path.join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
export const PAGES = ['README.md', ...DOCS];

export const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');

/** Every token of these types, at any depth. */
export function tokensOf<Type extends MarkedToken['type']>(markdown: string, ...types: Type[]) {
  const found: Extract<MarkedToken, { type: Type }>[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type as Type)) found.push(token as (typeof found)[number]);
  });
  return found;
}

export const codeIn = (markdown: string) => tokensOf(markdown, 'codespan').map(({ text }) => text);

/** What stands under a heading, up to the next one. */
export function sectionOf(page: string, heading: string): string {
  const [, rest] = read(page).split(new RegExp(`^#+ ${heading}$`, 'm'));
  if (!rest) throw new Error(`${page} has no heading "${heading}".`);
  return rest.split(/^#+ /m)[0];
}

/** The code in the first column of a section's tables. */
export function termsOf(page: string, heading: string): string[] {
  return tokensOf(sectionOf(page, heading), 'table').flatMap(({ rows }) =>
    rows.flatMap(([first]) => codeIn(first.text)),
  );
}
