import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { entriesOf, type Files, type Fixture } from './bundles';
import { temporaryFolder } from './scratch';

export function writeFiles(folder: string, files: Files) {
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), data);
  }
  return folder;
}

/** A bundle as its author has it, before it is packed. */
export function writeFolder(bundle: Fixture, more: Files = {}, folder = temporaryFolder()) {
  const files = Object.fromEntries(entriesOf(bundle).map(({ name, data }) => [name, data]));
  return writeFiles(folder, { ...files, ...more });
}
