import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pruneStills } from '../../../src/main/wallpaper/stills';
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
