import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { Bundle } from '../../shared/bundle';
import { inspectFile } from './inspect';
import type { Library } from './library';

/** Installs the bundles that ship with Oddshell, leaving alone any slug that the user has taken. */
export async function installStarters(library: Library, folder: string): Promise<Bundle[]> {
  const names = await readdir(folder);
  const starters = await Promise.all(names.map((name) => inspectFile(path.join(folder, name))));
  return starters
    .filter(({ manifest }) => !library.find(manifest.slug))
    .map((starter) => library.install(starter, { replace: false }));
}
