import type { Command } from 'commander';
import { expect, test } from 'vitest';
import { scripts } from '../../../package.json';
import { PRIVATE_FEED_NAMES } from '../../../src/shared/imported';
import { ASKED_PERMISSIONS } from '../../../src/shared/permissions';
import { programIn } from '../../support/program';
import { codeIn, PAGES, read, termsOf, tokensOf } from './pages';

const program = programIn('unused');
const CLI = 'docs/cli.md';

const pathOf = (verb: Command): string =>
  verb.parent?.parent ? `${pathOf(verb.parent)} ${verb.name()}` : verb.name();
const leavesOf = (verb: Command): Command[] =>
  verb.commands.length > 0 ? verb.commands.flatMap(leavesOf) : [verb];
const flagsIn = (usage: string): string[] => usage.match(/(?<![\w-])--[a-z-]+/g) ?? [];

/** `catalog add|remove NAME` stands for two verbs, and `wallpaper [set] SLUG` for one. */
function verbsIn(usage: string): string[] {
  const [words = ''] = /^(\[?[a-z][a-z|-]*\]?( |$))+/.exec(usage) ?? [];
  return words
    .replace(/[[\]]/g, '')
    .trim()
    .split(' ')
    .reduce(
      (starts, choices) =>
        starts.flatMap((start) => choices.split('|').map((word) => `${start} ${word}`.trim())),
      [''],
    );
}

test("cli.md has each of the program's verbs and flags, and no others", () => {
  const documented = termsOf(CLI, 'Verbs').flatMap((usage) =>
    verbsIn(usage).flatMap((verb) => [verb, ...flagsIn(usage).map((flag) => `${verb} ${flag}`)]),
  );
  const real = leavesOf(program).flatMap((leaf) => {
    const verb = pathOf(leaf);
    const choices = leaf.registeredArguments[0]?.argChoices ?? [];
    // It takes the flags of `wallpaper set` only for the sake of a scene called "extension".
    const flags = verb === 'wallpaper extension' ? [] : leaf.options;
    return (choices.length > 0 ? choices.map((word) => `${verb} ${word}`) : [verb]).flatMap(
      (form) => [form, ...flags.map(({ long }) => `${form} ${long}`)],
    );
  });
  expect(documented.sort()).toEqual(real.sort());
});

test('cli.md has each short flag', () => {
  const real = leavesOf(program).flatMap(({ options }) =>
    options.flatMap(({ short }) => short ?? []),
  );
  expect(new Set(codeIn(read(CLI)).filter((code) => /^-\w$/.test(code)))).toEqual(new Set(real));
});

const CODE = PAGES.flatMap((page) => tokensOf(read(page), 'code', 'codespan'))
  .flatMap(({ text }) => text.split(/\n|&&/))
  .map((line) => line.replace(/ # .*/, '').trim());

/** The verb that some words run, which is the default one where they name none. */
function verbFor([word, ...rest]: string[], parent: Command): Command | undefined {
  if (parent.commands.length === 0) return parent;
  const named = parent.commands.find((verb) => verb.name() === word);
  if (named) return verbFor(rest, named);
  // `start` would take a misspelt verb for a file.
  if (parent === program && /^[a-z]+$/.test(word ?? '')) return undefined;
  return parent.commands.find((verb) => verb.description().includes('(the default)'));
}

test('every example runs a verb, with flags that it has', () => {
  const examples = CODE.flatMap(
    (line) => /^(?:oddshell|node bin\/oddshell\.js) (.+)/.exec(line)?.[1] ?? [],
  );
  const wrong = examples.filter((example) => {
    const flags = verbFor(example.split(' '), program)?.options.map(({ long }) => long);
    return !flags || flagsIn(example).some((flag) => !['--json', ...flags].includes(flag));
  });
  expect(examples).toContain('doctor');
  expect(wrong).toEqual([]);
});

test("every npm script that is named is there, and every test suite's is named", () => {
  const named = CODE.flatMap((line) => /\bnpm run ([\w:]+)/.exec(line)?.[1] ?? []);
  const suites = Object.keys(scripts).filter((name) => name.startsWith('test:'));
  // `dev` is in the example of an author's own Vite project.
  expect(named.filter((name) => !(name in scripts) && name !== 'dev')).toEqual([]);
  expect(suites.filter((name) => !named.includes(name))).toEqual([]);
});

test('every error code is explained', () => {
  const [list = ''] = /export type ErrorCode[^;]*/.exec(read('src/shared/errors.ts')) ?? [];
  const codes = [...list.matchAll(/^ {2}\| '(\w+)'/gm)].map(([, code]) => code);
  expect(codes).toContain('usage');
  expect(codes.filter((code) => !CODE.includes(code))).toEqual([]);
});

test('access.md has each switch, and no others', () => {
  const written = read('src/shared/access-switches.ts').matchAll(/word: ['`]([\w:-]+)/g);
  const real = [
    ...[...written].map(([, word]) => word),
    ...PRIVATE_FEED_NAMES,
    ...Object.keys(ASKED_PERMISSIONS),
  ];
  const documented = termsOf('docs/access.md', 'The switches').map((word) =>
    word.replace(/[A-Z]+$/, ''),
  );
  expect(documented.sort()).toEqual(real.sort());
});
