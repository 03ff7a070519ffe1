import type { AccessSwitch, Wishes } from '../../../shared/access-switches';
import { assertContainerApp } from '../../../shared/container';
import { CodedError } from '../../../shared/errors';
import { DEFAULT_PREFERENCES } from '../../../shared/preferences';
import { PermissionAnswers } from '../../bundle-data/permission-answers';
import { DesktopClient } from '../../control/socket';
import { AccessControl } from '../../library/access-control';
import { hasRunBefore, PreferenceStore } from '../../preferences/preference-store';
import { AccessStore, type Vault } from '../../site/own-site/access-store';
import { Containers } from '../containers';
import type { Context, Verb } from '../context';
import type { Report } from '../output';
import { bundleFields, table, titleOf } from '../reports';

interface AccessFlags {
  allow?: string[];
  deny?: string[];
  askAgain?: true;
}

/** Only Electron reaches the keyring, and a grant needs no password. */
const NO_VAULT: Vault = { seal: () => undefined, open: () => undefined };
const RESTART_NOTE = 'It gets WebGL once you have quit Oddshell and started it again.';

export const access: Verb = (program, context) => {
  program
    .command('access')
    .description('show or change what a wallpaper, a widget or an app may do')
    .argument('<slug>')
    .option('--allow <what...>', 'turn these on; with no flag, the words are listed')
    .option('--deny <what...>', 'turn these off')
    .option('--ask-again', 'first forget your answers to what it has asked for')
    .action((slug: string, flags: AccessFlags) =>
      context.output.each('slug', [slug], () => changeAndShow(context, slug, flags)),
    );
};

async function changeAndShow(context: Context, slug: string, flags: AccessFlags): Promise<Report> {
  const { home } = context;
  const wishes = wishesIn(flags);
  const { host } = await context.bundleToRun(slug);
  const library = await context.library();
  const [answers, containers] = [new PermissionAnswers(home), new Containers(context)];
  let site: AccessStore | undefined;
  const control = new AccessControl({
    library,
    answers,
    site: () => (site ??= new AccessStore(home, NO_VAULT)),
    containers: () => containers.own.settings,
    preferences: () =>
      hasRunBefore(home) ? new PreferenceStore(home).current : DEFAULT_PREFERENCES,
    savePreferences: (change) => context.savePreferences(change),
    changeSite: (_, move) => move(),
    restartContainer: (its) => containers.restartIfRunning(assertContainerApp(library.get(its))),
  });

  if (flags.askAgain) answers.forget(host);
  const desktop = new DesktopClient(home);
  let needsRestart = false;
  if (await desktop.isRunning())
    needsRestart = (await desktop.send('setSwitches', slug, wishes)).needsRestartForWebGl;
  else await control.set(slug, wishes).finally(() => containers.own.stopWatching());

  const [bundle, switches] = [library.get(slug), control.switchesOf(slug)];
  const lines = table(switches.map((one) => [one.word, describeState(one), one.label]));
  return {
    fields: {
      ...bundleFields(bundle),
      access: Object.fromEntries(switches.map(({ word, isOn }) => [word, isOn])),
      needsRestart,
    },
    text:
      [titleOf(bundle.manifest), ...lines].join('\n  ') + (needsRestart ? `\n${RESTART_NOTE}` : ''),
  };
}

function wishesIn({ allow = [], deny = [] }: AccessFlags): Wishes {
  const both = allow.find((word) => deny.includes(word));
  if (both !== undefined)
    throw new CodedError('usage', `"${both}" cannot be both allowed and denied. Choose one.`);
  return Object.fromEntries([...allow, ...deny].map((word) => [word, allow.includes(word)]));
}

function describeState({ isOn }: AccessSwitch): string {
  if (isOn === null) return 'asks';
  return isOn ? 'on' : 'off';
}
