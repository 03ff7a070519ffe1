import type { Candidate } from '../bundles/inspect';
import { partsOfFile } from '../bundles/wpbundle';
import type { Output, Report } from './output';

/** One line for each file, or for each ware in a .wpbundle. */
export async function eachBundle(
  output: Output,
  files: string[],
  work: (candidate: Candidate) => Report | Promise<Report>,
): Promise<void> {
  for (const file of files) {
    for (const { name, inspect } of await partsOfFile(file)) {
      await output.each('file', [name], async () => work(await inspect()));
    }
  }
}
