import { assertEnabled } from '../../../shared/bundle';
import type { Verb } from '../context';
import { bundleReport } from '../reports';

export const open: Verb = (program, context) => {
  program
    .command('open')
    .description('open an app, add a widget, or apply a scene or a set')
    .argument('<slug>')
    .action((slug: string) =>
      context.output.each('slug', [slug], async () => {
        const bundle = assertEnabled(context.library.get(slug));
        const desktop = await context.desktop();
        await desktop.send('open', slug);
        return bundleReport('Opened', bundle);
      }),
    );
};
