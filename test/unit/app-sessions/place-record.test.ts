import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readPlace } from '../../../src/main/app-sessions/place-record';
import { partitionFolder, PLACE_FILE } from '../../../src/main/storage/partitions';
import { temporaryFolder } from '../../support/scratch';

function read(text: string) {
  const home = temporaryFolder();
  const folder = partitionFolder(home, 'notes.app');
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, PLACE_FILE), text);
  return readPlace(home, 'notes.app');
}

test('a record with no spare, as 9516cb6 wrote it, is read whole', () => {
  expect(read('{"format":1,"at":"web","toDelete":"shell"}')).toEqual({
    at: 'web',
    toDelete: 'shell',
  });
});

test('a record of a newer format is refused, whatever its shape', () => {
  expect(() => read('{"format":2,"at":{"kind":"other"}}')).toThrow('newer Oddshell');
});
