import { Option } from 'commander';
import { assertApp, assertEnabled, assertWidget } from '../../../shared/bundle';
import { notice } from '../../electron-runtime/notice';
import { currentDesktop } from '../../os/desktops';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import type { Verb } from '../context';
import { bundleReport } from '../reports';

export const open: Verb = (program, context) => {
  program
    .command('open')
    .description('open an app, a widget, a wallpaper or a set in the Oddshell window')
    .argument('<slug>')
    .option('-w, --window', 'open an app in a window of its own, with no desktop')
    .addOption(new Option('-d, --desktop', 'put a widget on your real desktop').conflicts('window'))
    .action((slug: string, flags: { window?: true; desktop?: true }) =>
      context.output.each('slug', [slug], async () => {
        const check = flags.window ? assertApp : flags.desktop ? assertWidget : assertEnabled;
        const bundle = check(await context.bundleToRun(slug));
        if (flags.desktop) await warnOfWidgets();
        const desktop = await context.desktop(
          check === assertEnabled ? [] : [LAUNCH_FLAGS.background],
        );
        if (flags.desktop) await desktop.send('moveWidget', slug, 'desktop');
        else await desktop.send(flags.window ? 'popOut' : 'open', slug);
        return bundleReport('Opened', bundle);
      }),
    );
};

/** Where no widget can be put at all, moving it says why. */
async function warnOfWidgets(): Promise<void> {
  const desktop = await currentDesktop().catch(() => undefined);
  if (desktop?.widgets.warning) notice(desktop.widgets.warning);
}
