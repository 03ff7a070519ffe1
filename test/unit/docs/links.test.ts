import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { anchorOf, HELP_PAGES } from '../../../scripts/vite/manual';
import { ROOT } from '../../support/cli';
import { DOCS, PAGES, read, sectionOf, tokensOf } from './pages';

/** GitHub serves a file at blob/BRANCH/, so from the top folder this is the repository's own page. */
const RELEASES = '../../releases';

/** Where a page's links and pictures lead, from the top folder. */
function targetsOf(page: string, markdown = read(page)): string[] {
  return tokensOf(markdown, 'link', 'image')
    .map(({ href }) => href)
    .filter((href) => !href.startsWith('https://'))
    .map((href) =>
      href.startsWith('#') ? page + href : path.posix.join(path.posix.dirname(page), href),
    );
}

function isBroken(target: string): boolean {
  const [file, anchor] = target.split('#');
  if (!existsSync(path.join(ROOT, file))) return target !== RELEASES;
  return !!anchor && !tokensOf(read(file), 'heading').some(({ text }) => anchorOf(text) === anchor);
}

function filesIn(folder: string): string[] {
  return readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
    (name) => `${folder}/${name.replaceAll(path.sep, '/')}`,
  );
}

const PROJECT = ['src', 'scripts', 'test', 'resources', '.github'].flatMap(filesIn);

test.each([...PAGES, ...PROJECT.filter((file) => /^test\/[^/]+\/[^/]+\.md$/.test(file))])(
  'every link, anchor and picture in %s leads somewhere',
  (page) => expect(targetsOf(page).filter(isBroken)).toEqual([]),
);

test('every page and anchor that the code names is there', () => {
  const named = ['eslint.config.js', ...PROJECT]
    .filter((file) => /\.(tsx?|js|yml)$/.test(file))
    .flatMap((file) => read(file).match(/\bdocs\/[\w-]+\.md(#[\w-]+)?/g) ?? []);
  expect(named).toContain('docs/architecture.md');
  expect(named.filter(isBroken)).toEqual([]);
});

test('every source file that a page names is there', () => {
  const named = PAGES.flatMap((page) => tokensOf(read(page), 'codespan'))
    .map(({ text }) => text)
    .filter((text) => /^\w[\w/.-]*\/[\w.-]+\.tsx?$/.test(text));
  expect(named).toContain('shared/ipc.ts');
  expect(named.filter((name) => !PROJECT.some((file) => `/${file}`.endsWith(`/${name}`)))).toEqual(
    [],
  );
});

test('every picture is shown', () => {
  const shown = PAGES.flatMap((page) => targetsOf(page));
  expect(filesIn('docs/images').filter((file) => !shown.includes(file))).toEqual([]);
});

const listedUnder = (group: string) => targetsOf('README.md', sectionOf('README.md', group));

test('the README lists every page once', () => {
  expect(['Use', 'Make', 'Develop'].flatMap(listedUnder).sort()).toEqual(DOCS);
});

test.each(['Use', 'Make'] as const)("Help has the README's pages under %s, in order", (group) => {
  expect(HELP_PAGES[group].map((name) => `docs/${name}.md`)).toEqual(listedUnder(group));
});
