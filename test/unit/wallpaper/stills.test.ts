import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pruneStills, saveStill } from '../../../src/main/wallpaper/stills';
import { temporaryFolder } from '../../support/scratch';

test('only the five latest stills are kept, and any that the desktop uses', async () => {
  const folder = temporaryFolder();
  for (const [index, name] of [...'hgfedcba'].entries()) {
    writeFileSync(path.join(folder, `${name}.png`), '');
    utimesSync(path.join(folder, `${name}.png`), index + 1, index + 1);
  }
  await pruneStills(folder, (name) => name === 'h.png');
  expect(readdirSync(folder).sort()).toEqual([...'abcdeh'].map((name) => `${name}.png`));
});

test('a still that looks different gets another name, which starts with its revision', async () => {
  const folder = temporaryFolder();
  for (const look of ['bright', 'dim', 'bright'])
    await saveStill(folder, { revision: 'rain-01' }, Buffer.from(look));
  expect(readdirSync(folder)).toEqual(Array(2).fill(expect.stringMatching(/^rain-01-.+\.png$/)));
});
