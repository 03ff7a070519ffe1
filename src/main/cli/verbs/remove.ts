import type { Verb } from '../context';
import { bundleReport } from '../reports';

export const remove: Verb = (program, context) => {
  program
    .command('remove')
    .description('remove installed bundles, keeping what they stored')
    .argument('<slug...>')
    .option('-y, --yes', 'accepted for symmetry with install; remove never asks')
    .action((slugs: string[]) =>
      context.output.each('slug', slugs, (slug) =>
        bundleReport('Removed', context.library.remove(slug)),
      ),
    );
};
