import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { builtFolders } from '../../src/main/system/folders';
import { MANUAL_PAGE } from '../../src/shared/help';
import { NOTICES_FILE } from './notices';

/** The pages of docs/ that a user needs, in the order of the menu. */
const PAGES = [
  'guide',
  'apps',
  'wallpaper',
  'imports',
  'real-desktop',
  'catalogs',
  'site',
  'containers',
  'data',
  'updates',
  'troubleshooting',
  'cli',
  'authoring',
  'bundles',
  'limits',
  'security',
  'platforms',
];
const STYLES = ['src/shared/tokens.css', 'resources/manual.css'];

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
      const sources = [
        ...PAGES.map((name) => ({ name, markdown: read(`docs/${name}.md`) })),
        { name: 'licences', markdown: ['# Licences', ...licences].join('\n\n') },
      ];
      const menu = sources.map(
        ({ name, markdown }) => `<a href="#${name}">${/^# (.*)/.exec(markdown)?.[1] ?? name}</a>`,
      );
      writeFileSync(
        file,
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>Oddshell Help</title>
<link rel="stylesheet" href="style.css"><nav>${menu.join('')}</nav>
<main>${sources.map(({ name, markdown }) => article(name, markdown)).join('')}</main></html>`,
      );
    },
  };
}

function article(name: string, markdown: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        const anchor = text
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-');
        return `<h${depth} id="${name}/${anchor}">${this.parser.parseInline(tokens)}</h${depth}>`;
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
