import { expect, test } from 'vitest';
import { codeIn, read, sectionOf, tokensOf } from './pages';

test("the map's rows are the lint's", () => {
  const [layers = ''] = /(?<=const LAYERS = \[)[^;]*/.exec(read('eslint.config.js')) ?? [];
  const linted = layers.match(/\[.*\]/g)?.map((row) => row.match(/[\w-]+/g));
  const [map] = tokensOf(sectionOf('docs/architecture.md', 'Map'), 'table');
  expect(map.rows.map(([folders]) => codeIn(folders.text))).toEqual(linted);
});
