import type { Verb } from '../context';
import { bundleReport } from '../reports';

export const rename: Verb = (program, context) => {
  program
    .command('rename')
    .description('give a wallpaper that you imported another name; its slug stays')
    .argument('<slug>')
    .argument('<name...>')
    .action((slug: string, words: string[]) =>
      context.output.each('slug', [slug], async () =>
        bundleReport('Renamed to', await (await context.library()).rename(slug, words.join(' '))),
      ),
    );
};
