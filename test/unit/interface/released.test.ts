import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { keysOf, lostFrom, RECORDS } from '../../support/released';

test.skipIf(process.env.ODDSHELL_RECORD)('adding to a record passes, and removing fails', () => {
  const [first, ...rest] = readFileSync(path.join(RECORDS, 'verbs.txt'), 'utf8').trim().split('\n');
  expect(lostFrom('verbs', [first, ...rest, 'new'])).toEqual([]);
  expect(lostFrom('verbs', [...rest, 'new'])).toEqual([first]);
});

test('a key is recorded with its path and its type', () => {
  expect(keysOf('verb ', { a: [{ b: 1 }], c: null })).toEqual([
    'verb .a: array',
    'verb .a[].b: number',
    'verb .c',
  ]);
});
