import { assertApp } from '../../../shared/bundle';
import { CodedError } from '../../../shared/errors';
import { Launchers } from '../../launchers/launchers';
import { ownEntryIn } from '../../launchers/own-entry';
import { withDesktop } from '../../electron-runtime/desktop-process';
import { anyDisplay } from '../../electron-runtime/display';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import { inScratchFolder } from '../../system/scratch-folder';
import type { Context, Verb } from '../context';
import type { Report } from '../output';
import { bundleFields, titleOf } from '../reports';

interface ShortcutFlags {
  self?: true;
}

export const shortcut: Verb = (program, context) => {
  const { output } = context;
  const launchers = new Launchers(context.home);
  const verb = program
    .command('shortcut')
    .description("put an app, or Oddshell itself, in the system's list of applications");
  verb
    .command('add')
    .description('add a launcher, or bring its name and icon up to date')
    .argument('[slug...]')
    .option('--self', 'add Oddshell itself')
    .action(async (slugs: string[], flags: ShortcutFlags) => {
      assertAnyNamed(slugs, flags);
      await output.each('slug', slugs, async (slug) => {
        const app = assertApp(await context.bundleToRun(slug));
        const launcher = await addLauncher(context, slug);
        const text = `Added ${titleOf(app.manifest)} to your applications, as ${launcher}`;
        return { fields: { ...bundleFields(app), launcher }, text };
      });
      if (!flags.self) return;
      if (ownEntryIn(launchers) !== 'installed') await addLauncher(context, null);
      output.success(ownReport(launchers));
    });
  verb
    .command('remove')
    .description('remove its launcher, and keep the app')
    .argument('[slug...]')
    .option('--self', "remove Oddshell's own")
    .action(async (slugs: string[], flags: ShortcutFlags) => {
      assertAnyNamed(slugs, flags);
      await output.each('slug', slugs, async (slug) => {
        const app = (await context.library()).get(slug);
        launchers.remove(slug);
        const text = `${titleOf(app.manifest)} is not among your applications now.`;
        return { fields: { ...bundleFields(app), launcher: null }, text };
      });
      if (!flags.self) return;
      launchers.remove(null);
      output.success(ownReport(launchers));
    });
  verb
    .command('list')
    .description("show what is in the system's list of applications")
    .action(async () => {
      output.success(ownReport(launchers));
      for (const app of await context.bundles()) {
        const launcher = launchers.pathOf(app.manifest.slug);
        if (!launcher) continue;
        const text = `${titleOf(app.manifest)} is among your applications, as ${launcher}`;
        output.success({ fields: { ...bundleFields(app), launcher }, text });
      }
    });
};

function assertAnyNamed(slugs: string[], { self }: ShortcutFlags): void {
  if (slugs.length > 0 || self) return;
  throw new CodedError('usage', "Give an app's slug, or --self for Oddshell itself.");
}

function ownReport(launchers: Launchers): Report {
  const [entry, launcher] = [ownEntryIn(launchers), launchers.pathOf(null) ?? null];
  const texts = {
    installed: 'Oddshell was installed among your applications, and stays until you uninstall it.',
    added: `Oddshell is among your applications, as ${launcher}`,
    absent: 'Oddshell is not among your applications. "oddshell shortcut add --self" adds it.',
  };
  return { fields: { self: entry, launcher }, text: texts[entry] };
}

/** Drawing its icon takes Electron, but not the user's desktop, which may not be running. */
async function addLauncher(context: Context, slug: string | null): Promise<string> {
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
