import { isFolder } from '../bundles/folder';
import { inspectFolder, type Candidate } from '../bundles/inspect';
import { partsOfFile, type Part } from '../bundles/wpbundle';
import type { Output, Report } from './output';

/** One line for each file, or for each ware in a .wpbundle. */
export async function eachBundle(
  output: Output,
  files: string[],
  partsOf: (file: string) => Promise<Part[]>,
  work: (candidate: Candidate) => Report | Promise<Report>,
): Promise<void> {
  for (const file of files) {
    for (const { name, inspect } of await partsOf(file)) {
      await output.each('file', [name], async () => work(await inspect()));
    }
  }
}

export async function partsOfFileOrFolder(name: string): Promise<Part[]> {
  return (await isFolder(name))
    ? [{ name, inspect: () => inspectFolder(name) }]
    : partsOfFile(name);
}
