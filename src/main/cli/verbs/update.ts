import { currentCatalogs } from '../catalog-state';
import type { Verb } from '../context';
import { bundleFields, titleOf } from '../reports';
import { installListing } from './catalog';

export const update: Verb = (program, context) => {
  const { output } = context;
  program
    .command('update')
    .description('install newer versions from the catalogs, keeping their data')
    .argument('[slug...]')
    .option('--check', 'only say what is newer')
    .option('-y, --yes', 'do not ask first')
    .action(async (named: string[], { check, yes }: { check?: true; yes?: true }) => {
      const { updates } = await currentCatalogs(context);
      const slugs = named.length > 0 ? named : updates.map(({ slug }) => slug);
      if (slugs.length === 0) output.remark('Everything is up to date.');
      await output.each('slug', slugs, (slug) => {
        const bundle = context.library.get(slug);
        const newer = updates.find((listing) => listing.slug === slug);
        if (newer && !check) return installListing(context, newer, { force: true, yes });
        return {
          fields: { ...bundleFields(bundle), available: newer?.version ?? null },
          text: `${titleOf(bundle.manifest)} ${newer ? `can be updated to ${newer.version}` : 'is up to date'}`,
        };
      });
    });
};
