import { existsSync } from 'node:fs';
import { Argument, InvalidArgumentError, Option } from 'commander';
import { assertScene, notAScene } from '../../../shared/bundle';
import {
  describeCores,
  describeLowering,
  TOO_HEAVY,
  type BudgetStatus,
} from '../../../shared/budget';
import { CodedError } from '../../../shared/errors';
import { isWebAddress } from '../../../shared/urls';
import {
  describeState,
  describeTechnique,
  EXTENSION_PURPOSE,
  EXTENSION_STARTS,
  noWallpaper,
  questionIn,
  WALLPAPER_OFF,
  WALLPAPER_ACTIONS,
  type WallpaperAction,
  type WallpaperStatus,
} from '../../../shared/wallpaper';
import { findInstallable } from '../../formats/find-parts';
import { formatNamed } from '../../formats/table';
import { DesktopClient } from '../../control/socket';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import { DesktopChanges } from '../../os/changes';
import { installExtension, removeExtension } from '../../os/gnome/extension';
import { currentDesktop } from '../../os/desktops';
import { supportOf } from '../../os/support';
import { hasRunBefore, PreferenceStore } from '../../preferences/preference-store';
import { notice } from '../../electron-runtime/notice';
import { confirm } from '../ask';
import type { Context, Verb } from '../context';
import type { Report } from '../output';
import { askAndInstall, type InstallFlags } from './install';

interface SetFlags extends InstallFlags {
  display?: number;
  still?: true;
  live?: true;
  span?: boolean;
}

const ACTION_HELP: Record<WallpaperAction, string> = {
  off: 'take the wallpaper off every display, and put your own back',
  pause: 'hold it on its last frame',
  resume: 'let it move again',
  next: "change to its playlist's next scene, its slideshow's next picture, or else to another",
};

export const DISPLAY_OPTION = new Option(
  '-d, --display <n>',
  'only this display, counted from 1',
).argParser(parseDisplay);

export const LIVE_OPTION = new Option('--live', 'run it live even where that covers your icons');

export const wallpaper: Verb = (program, context) => {
  const { output, home } = context;
  const desktop = new DesktopClient(home);
  const verb = program
    .command('wallpaper')
    .description('set and control the wallpaper of your desktop');
  const setVerb = verb
    .command('set', { isDefault: true })
    .description('set a wallpaper, installing it first if it is a file (the default)')
    .argument('<slug-or-file>')
    .addOption(DISPLAY_OPTION)
    .addOption(new Option('--span', 'stretch it over all displays').conflicts('display'))
    .option('--no-span', 'give each display its own copy again')
    .option('--still', "make a picture of it the system's own wallpaper instead (Linux)")
    .addOption(LIVE_OPTION.conflicts('still'))
    .option('-f, --force', 'replace an installed scene with the file')
    .option('-y, --yes', 'do not ask first')
    .action(async (target: string, flags: SetFlags) =>
      output.success(await set(context, target, flags)),
    );

  for (const action of WALLPAPER_ACTIONS) {
    verb
      .command(action)
      .description(ACTION_HELP[action])
      .action(async () => {
        if (await desktop.isRunning()) {
          return output.success(wallpaperReport(await desktop.send('controlWallpaper', action)));
        }
        if (action !== 'off') throw noWallpaper();
        if (hasRunBefore(home)) new PreferenceStore(home).update(WALLPAPER_OFF);
        await new DesktopChanges(home).undoAll();
        output.success(wallpaperReport(notRunning(home)));
      });
  }
  verb
    .command('status')
    .description('show what each display is doing')
    .action(async () => {
      const isRunning = await desktop.isRunning();
      output.success(
        wallpaperReport(isRunning ? await desktop.send('wallpaperStatus') : notRunning(home)),
      );
    });
  const extensionVerb = verb.command('extension');
  for (const option of setVerb.options) extensionVerb.addOption(option);
  extensionVerb
    .description("install or remove Oddshell's extension for GNOME on Wayland")
    .addArgument(
      new Argument('[action]', 'with none, the scene called "extension"').choices([
        'install',
        'remove',
      ]),
    )
    .action(async (action: string | undefined, flags: SetFlags) => {
      if (action === undefined) return output.success(await set(context, 'extension', flags));
      const isWanted = action === 'install';
      await (isWanted ? installExtension() : removeExtension());
      const text = isWanted
        ? `The extension is installed. ${EXTENSION_STARTS}`
        : 'The extension is removed.';
      output.success({ fields: { installed: isWanted }, text });
    });
};

function notRunning(home: string): WallpaperStatus {
  const hasStill = new DesktopChanges(home).has('still');
  return { isPausedByUser: false, displays: [], technique: null, warning: null, hasStill };
}

/** Resolves if the user agrees to what a wallpaper does to this desktop. */
export async function askAboutDesktop(context: Context, flags: SetFlags): Promise<void> {
  // If no window can be placed here, starting the wallpaper says why.
  const desktop = await currentDesktop().catch(() => undefined);
  if (!desktop) return;
  const saved = new PreferenceStore(context.home).current;
  const support = supportOf(desktop, {
    ...saved,
    mayCoverIcons: flags.live ?? saved.mayCoverIcons,
  });
  if (support.lacksGnomeExtension)
    notice(`${EXTENSION_PURPOSE} To add it, run "oddshell wallpaper extension install".`);
  const question = questionIn(support, true);
  if (!question) return;
  const isStill = support.technique === 'still';
  notice(isStill ? `${question} Add --live to run it over the icons instead.` : question);
  if (!flags.yes) await confirm(isStill ? 'Use a still?' : 'Run it live?');
}

async function set(context: Context, target: string, flags: SetFlags): Promise<Report> {
  // An installed scene wins over a file or a folder of the same name.
  const isFile =
    isWebAddress(target) ||
    formatNamed(target) !== undefined ||
    (existsSync(target) && !(await context.library()).find(target));
  const slug = isFile ? await installScene(context, target, flags) : target;
  assertScene(await context.bundleToRun(slug));
  if (!flags.still) await askAboutDesktop(context, flags);

  const desktop = await context.desktop([LAUNCH_FLAGS.background]);
  if (flags.still) {
    const still = await desktop.send('setSystemStill', slug);
    return {
      fields: { slug, still },
      text: `The system wallpaper is now ${still}\n"oddshell wallpaper off" puts your own back.`,
    };
  }
  if (flags.live) await context.savePreferences({ mayCoverIcons: true });
  if (flags.span !== undefined) await context.savePreferences({ spansDisplays: flags.span });
  const status = await desktop.send('setWallpaper', slug, flags.display ?? null);
  const failed = status.displays.find((shown) => shown.slug === slug && shown.state === 'failed');
  if (!failed) return wallpaperReport(status);
  throw new CodedError('uncaught_error', `The wallpaper stopped. ${failed.message ?? ''}`);
}

/** Giving the same file again just uses it. */
async function installScene(context: Context, file: string, flags: InstallFlags): Promise<string> {
  const [part, ...others] = await findInstallable(file);
  if (!part || others.length > 0) {
    throw new CodedError(
      'usage',
      `"${file}" holds several bundles. Install it, and name one by its slug.`,
    );
  }
  const candidate = await part.inspect();
  const { manifest } = candidate;
  if (manifest.type !== 'scene') throw notAScene(manifest);
  const unchanged = !flags.force && (await (await context.library()).findUnchanged(candidate));
  if (unchanged) return unchanged.manifest.slug;
  const { slug, text } = await askAndInstall(context, candidate, flags);
  context.output.remark(text);
  return slug;
}

export function wallpaperReport({
  displays,
  technique,
  warning,
  hasStill,
  budget,
}: WallpaperStatus & { budget?: BudgetStatus }): Report {
  const inUse = displays.find(({ slug }) => slug !== null);
  const lines = displays.map((shown) => {
    const { display, width, height, slug, playlist, message } = shown;
    const state = [slug, describeState(shown), playlist && `with the playlist ${playlist}`]
      .filter(Boolean)
      .join(', ');
    return `Display ${display} (${width}x${height}): ${state}${message ? `. ${message}` : ''}`;
  });
  if (budget) lines.push(...describeBudget(budget));
  if (technique) lines.push(`Technique: ${describeTechnique(technique)}`);
  if (warning) lines.push(warning);
  const off = hasStill
    ? 'No scene is live. A still is the system wallpaper.'
    : 'The wallpaper is off.';
  return {
    fields: {
      slug: inUse?.slug ?? null,
      state: inUse?.state ?? 'off',
      displays,
      technique,
      warning,
      hasStill,
      ...(budget && { budget }),
    },
    text: inUse ? lines.join('\n') : off,
  };
}

function describeBudget(budget: BudgetStatus): string[] {
  const { limit, costs, stills } = budget;
  const each = Object.entries(costs).map(([slug, cores]) => `${slug} ${describeCores(cores)}`);
  return [
    each.length > 0 && `Cost: ${each.join(', ')}`,
    `Budget: ${limit === null ? 'off' : describeCores(limit)}`,
    describeLowering(budget),
    ...stills.map((slug) => `${slug}: ${TOO_HEAVY}`),
  ].filter((line) => typeof line === 'string');
}

function parseDisplay(given: string): number {
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new InvalidArgumentError('Displays are counted from 1.');
}
