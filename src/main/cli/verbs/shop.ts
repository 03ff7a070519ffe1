import { LAUNCH_FLAGS } from '../../system/launch-flags';
import type { Verb } from '../context';

export const shop: Verb = (program, context) => {
  program
    .command('shop')
    .description('open the Shop in a window of its own')
    .action(async () => {
      const desktop = await context.desktop([LAUNCH_FLAGS.background]);
      await desktop.send('showShop', {});
      context.output.success({ fields: {}, text: 'The Shop is open.' });
    });
};
