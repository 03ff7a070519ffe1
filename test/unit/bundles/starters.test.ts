import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inspectFile } from '../../../src/main/bundles/inspect';
import { packArchive } from '../../../src/main/bundles/pack';
import { builtFolders } from '../../../src/main/common/folders';
import { ROOT } from '../../support/cli';

const { starters } = builtFolders(ROOT);

test.each(readdirSync(starters))(
  '%s has nothing that ODD would refuse, and packs to the same bytes again',
  async (name) => {
    const file = path.join(starters, name);
    const { files, warnings } = await inspectFile(file);
    expect(warnings).toEqual([]);
    expect((await packArchive(files)).equals(readFileSync(file))).toBe(true);
  },
);
