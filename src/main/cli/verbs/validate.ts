import { Option } from 'commander';
import { assertOddAccepts } from '../../formats/wp/warnings';
import { findCheckable } from '../../formats/find-parts';
import type { Verb } from '../context';
import { eachBundle } from '../each-bundle';
import { fileReport } from '../reports';

export const STRICT_OPTION = new Option('--strict', 'fail a bundle that ODD would refuse');

export const validate: Verb = (program, { output }) => {
  program
    .command('validate')
    .description('check .wp files, folders, wallpapers or images without installing them')
    .argument('<file...>')
    .addOption(STRICT_OPTION)
    .action(async (files: string[], { strict }: { strict?: true }) =>
      eachBundle(output, files, findCheckable, async (candidate) => {
        if (strict) assertOddAccepts(candidate);
        if (!candidate.conversions?.length) return fileReport('Valid:', candidate);
        const { describeConversions } = await import('../../formats/imported/conversion-plan');
        const warnings = [...candidate.warnings, ...describeConversions(candidate)];
        return fileReport('Valid:', { ...candidate, warnings });
      }),
    );
};
