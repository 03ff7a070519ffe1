import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { builtFolders } from '../../src/main/system/folders';
import { MANUAL_PAGE } from '../../src/shared/help';
import { NOTICES_FILE } from './notices';

/** The pages of docs/ that Help holds, grouped and ordered as in the README. */
export const HELP_PAGES = {
  Use: [
    'guide',
    'wallpaper',
    'imports',
    'widgets',
    'apps',
    'catalogs',
    'access',
    'site',
    'containers',
    'data',
    'install',
    'platforms',
    'troubleshooting',
  ],
  Make: ['authoring', 'cli', 'bundles', 'compatibility', 'security'],
};
const PAGES = Object.values(HELP_PAGES).flat();
const STYLES = ['src/shared/tokens.css', 'resources/manual.css'];

interface Page {
  name: string;
  markdown: string;
}

/** Makes one page of the docs and the licences, so that Help works offline. */
export function buildManual(): Plugin {
  return {
    name: 'oddshell:manual',
    closeBundle() {
      const file = path.join(builtFolders('.').pages, MANUAL_PAGE);
      const folder = path.dirname(file);
      cpSync('docs/images', path.join(folder, 'images'), { recursive: true });
      writeFileSync(path.join(folder, 'style.css'), STYLES.map(read).join('\n'));
      const licences = ['LICENSE', NOTICES_FILE].map((name) => `~~~~~~\n${read(name)}\n~~~~~~`);
      const groups = Object.entries(HELP_PAGES).map(([group, names]) => ({
        group,
        pages: names.map((name) => ({ name, markdown: read(`docs/${name}.md`) })),
      }));
      groups.push({
        group: 'About',
        pages: [{ name: 'licences', markdown: ['# Licences', ...licences].join('\n\n') }],
      });
      const menu = groups.flatMap(({ group, pages }) => [
        `<p>${group}</p>`,
        ...pages.map(menuLink),
      ]);
      const articles = groups.flatMap(({ pages }) => pages.map(article));
      writeFileSync(
        file,
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>Oddshell Help</title>
<link rel="stylesheet" href="style.css"><nav>${menu.join('')}</nav>
<main>${articles.join('')}</main></html>`,
      );
    },
  };
}

/** As GitHub makes it, so that one link works in both places. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

function menuLink({ name, markdown }: Page): string {
  return `<a href="#${name}">${/^# (.*)/.exec(markdown)?.[1] ?? name}</a>`;
}

function article({ name, markdown }: Page): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${name}/${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        if (href.startsWith('https:')) return `<a href="${href}" target="_blank">${label}</a>`;
        const [file = '', anchor] = href.split('#');
        const page = file.replace(/\.md$/, '') || name;
        // Pages for developers, and the source, are not in the program.
        return PAGES.includes(page)
          ? `<a href="#${page}${anchor ? `/${anchor}` : ''}">${label}</a>`
          : label;
      },
    },
  });
  return `<article id="${name}">${marked.parse(markdown, { async: false })}</article>`;
}

function read(file: string): string {
  return readFileSync(file, 'utf8');
}
