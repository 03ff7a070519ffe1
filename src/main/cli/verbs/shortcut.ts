import { assertApp } from '../../../shared/bundle';
import { Launchers } from '../../launchers/launchers';
import { withDesktop } from '../../electron-runtime/desktop-process';
import { anyDisplay } from '../../electron-runtime/display';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import { inScratchFolder } from '../../system/scratch-folder';
import type { Context, Verb } from '../context';
import { bundleFields, titleOf } from '../reports';

export const shortcut: Verb = (program, context) => {
  const verb = program
    .command('shortcut')
    .description("put an app in the system's list of applications");
  verb
    .command('add')
    .description('add a launcher, or bring its name and icon up to date')
    .argument('<slug...>')
    .action((slugs: string[]) =>
      context.output.each('slug', slugs, async (slug) => {
        const app = assertApp(await context.bundleToRun(slug));
        const launcher = await addLauncher(context, slug);
        const text = `Added ${titleOf(app.manifest)} to your applications, as ${launcher}`;
        return { fields: { ...bundleFields(app), launcher }, text };
      }),
    );
  verb
    .command('remove')
    .description('remove its launcher, and keep the app')
    .argument('<slug...>')
    .action((slugs: string[]) =>
      context.output.each('slug', slugs, async (slug) => {
        const app = (await context.library()).get(slug);
        new Launchers(context.home).remove(slug);
        const text = `${titleOf(app.manifest)} is not among your applications now.`;
        return { fields: { ...bundleFields(app), launcher: null }, text };
      }),
    );
};

/** Drawing its icon takes Electron, but not the user's desktop, which may not be running. */
async function addLauncher(context: Context, slug: string): Promise<string> {
  const launch = {
    ...(await context.launch()),
    args: [LAUNCH_FLAGS.smoke, LAUNCH_FLAGS.background],
  };
  const { env, close } = await anyDisplay();
  return inScratchFolder((home) =>
    withDesktop({ ...launch, home, env }, (desktop) =>
      desktop.send('addLauncher', context.home, slug),
    ),
  ).finally(close);
}
