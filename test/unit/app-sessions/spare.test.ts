import { expect, test } from 'vitest';
import { hashOfItems, isUnfinishedCopy } from '../../../src/main/app-sessions/spare';

const itemsOf = (stored: object) => JSON.stringify(Object.entries(stored));
const spare = {
  items: itemsOf({ a: '1', b: '2' }),
  replaced: hashOfItems(itemsOf({ a: 'old' })),
  receipt: '',
};

test.each([
  ['nothing', {}],
  ['half of the copy', { a: '1' }],
  ['the leftovers that the move wrote over', { a: 'old' }],
])('with no receipt, the spare replaces %s', (_, found) => {
  expect(isUnfinishedCopy(itemsOf(found), spare)).toBe(true);
});

test.each([
  ['changed', { a: '1', b: '3' }],
  ['added', { a: '1', b: '2', c: '3' }],
])('even with no receipt, what the app has %s since the move stays', (_, found) => {
  expect(isUnfinishedCopy(itemsOf(found), spare)).toBe(false);
});
