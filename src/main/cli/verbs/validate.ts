import type { Verb } from '../context';
import { eachBundle } from '../each-bundle';
import { fileReport } from '../reports';

export const validate: Verb = (program, { output }) => {
  program
    .command('validate')
    .description('check .wp files without installing them')
    .argument('<file...>')
    .action((files: string[]) =>
      eachBundle(output, files, (candidate) => fileReport('Valid:', candidate)),
    );
};
