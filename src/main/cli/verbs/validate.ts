import { inspectFile } from '../../bundles/inspect';
import type { Verb } from '../context';
import { fileReport } from '../reports';

export const validate: Verb = (program, { output }) => {
  program
    .command('validate')
    .description('check .wp files without installing them')
    .argument('<file...>')
    .action((files: string[]) =>
      output.each('file', files, async (file) => fileReport('Valid:', await inspectFile(file))),
    );
};
