import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeWhole } from '../../../src/main/storage/write-whole';
import { temporaryFolder } from '../../support/scratch';

test('files that are written to one folder at once each get their own bytes', async () => {
  const folder = temporaryFolder();
  const names = ['a', 'b', 'c'];
  await Promise.all(names.map((name) => writeWhole(path.join(folder, name), name)));
  expect(readdirSync(folder)).toEqual(names);
  expect(names.map((name) => readFileSync(path.join(folder, name), 'utf8'))).toEqual(names);
});
