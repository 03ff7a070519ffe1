import { InvalidArgumentError, Option } from 'commander';
import { assertScene } from '../../../shared/bundle';
import { CodedError } from '../../../shared/errors';
import {
  findPlaylist,
  getPlaylist,
  withoutPlaylist,
  withPlaylist,
  type Playing,
} from '../../../shared/playlist-edits';
import {
  describePlaylist,
  MOST_MINUTES,
  newPlaylist,
  TIME_OF_DAY,
  type Playlist,
  type Trigger,
} from '../../../shared/playlists';
import { describeSun, PLACE_HINT, placeIn, type Place } from '../../../shared/sun';
import { DesktopClient } from '../../control/socket';
import { PreferenceStore } from '../../preferences/preference-store';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import type { Context, Verb } from '../context';
import type { Report } from '../output';
import { askAboutDesktop, DISPLAY_OPTION, LIVE_OPTION, wallpaperReport } from './wallpaper';

interface SetFlags {
  shuffle?: boolean;
  every?: number;
  at?: string[];
  withSun?: Place;
  atLogin?: true;
  withDarkMode?: true;
}

export const playlist: Verb = (program, context) => {
  const { output, home } = context;
  const verb = program
    .command('playlist')
    .description('make playlists of wallpapers, and play them');
  const saved = (): Playing => new PreferenceStore(home).current;

  verb
    .command('list', { isDefault: true })
    .description('show each playlist (the default)')
    .action(() => {
      const now = saved();
      if (now.playlists.length === 0) output.remark('There are no playlists.');
      for (const each of now.playlists) output.success(report(each, now));
    });

  const triggers = [
    new Option('--every <minutes>', 'change on a timer').argParser(parseMinutes),
    new Option('--at <times>', 'change at these times of day, as in 07:00,19:30').argParser(
      parseTimes,
    ),
    new Option(
      '--with-sun <place>',
      'show the first scene from sunrise and the second from sunset, at a place such as 52.52,13.40',
    ).argParser(parsePlace),
    new Option('--at-login', 'change each time that Oddshell starts'),
    new Option('--with-dark-mode', 'show the first scene in light mode, and the second in dark'),
  ];
  const set = verb
    .command('set')
    .description('make a playlist, or change one')
    .argument('<name>', undefined, parseName)
    .argument('[slug...]', 'its scenes, in order')
    .option('--shuffle', 'play them in any order')
    .option('--no-shuffle', 'play them in order')
    .action(async (name: string, slugs: string[], flags: SetFlags) => {
      for (const slug of slugs) assertScene(await context.bundleToRun(slug));
      const now = saved();
      const changed = edited(findPlaylist(now, name) ?? newPlaylist(name), slugs, flags);
      await context.savePreferences({ playlists: withPlaylist(now, changed).playlists });
      output.success(report(changed, now));
    });
  for (const option of triggers)
    set.addOption(
      option.conflicts(
        triggers.filter((other) => other !== option).map((other) => other.attributeName()),
      ),
    );

  verb
    .command('remove')
    .description('delete a playlist, and keep its wallpapers')
    .argument('<name>')
    .action(async (given: string) => {
      const now = saved();
      const { name } = getPlaylist(now, given);
      await context.savePreferences(withoutPlaylist(now, name));
      output.success({ fields: { name }, text: `Removed the playlist ${name}.` });
    });

  verb
    .command('play')
    .description('play a playlist as the desktop wallpaper')
    .argument('<name>')
    .addOption(DISPLAY_OPTION)
    .addOption(LIVE_OPTION)
    .option('-y, --yes', 'do not ask first')
    .action(async (given: string, flags: { display?: number; live?: true; yes?: true }) => {
      const { name } = getPlaylist(saved(), given);
      await askAboutDesktop(context, flags);
      const desktop = await context.desktop([LAUNCH_FLAGS.background]);
      if (flags.live) await context.savePreferences({ mayCoverIcons: true });
      output.success(
        wallpaperReport(await desktop.send('playPlaylist', name, flags.display ?? null)),
      );
    });

  verb
    .command('stop')
    .description('keep the wallpaper that is showing')
    .addOption(DISPLAY_OPTION)
    .action(async ({ display }: { display?: number }) =>
      output.success(await stop(context, display)),
    );
};

async function stop(context: Context, display: number | undefined): Promise<Report> {
  const desktop = new DesktopClient(context.home);
  if (await desktop.isRunning())
    return wallpaperReport(await desktop.send('playPlaylist', null, display ?? null));
  if (display !== undefined)
    throw new CodedError(
      'no_wallpaper',
      'Oddshell is not running, so it cannot tell the displays apart. Leave out --display.',
    );
  const { wallpapers } = new PreferenceStore(context.home).current;
  await context.savePreferences({
    playlist: null,
    wallpapers: wallpapers.map((choice) => ({ ...choice, playlist: undefined })),
  });
  return { fields: {}, text: 'No playlist is playing.' };
}

function edited(before: Playlist, slugs: string[], flags: SetFlags): Playlist {
  const chosen: [unknown, Trigger][] = [
    [flags.every, 'timer'],
    [flags.at, 'times'],
    [flags.withSun, 'sun'],
    [flags.atLogin, 'login'],
    [flags.withDarkMode, 'theme'],
  ];
  return {
    name: before.name,
    scenes: slugs.length > 0 ? [...new Set(slugs)] : before.scenes,
    isShuffled: flags.shuffle ?? before.isShuffled,
    trigger: chosen.find(([flag]) => flag)?.[1] ?? before.trigger,
    minutes: flags.every ?? before.minutes,
    times: flags.at ?? before.times,
    place: flags.withSun ?? before.place,
  };
}

function report(shown: Playlist, { playlist: everywhere, wallpapers }: Playing): Report {
  const isPlaying = [everywhere, ...wallpapers.map((choice) => choice.playlist)].includes(
    shown.name,
  );
  const title = `${shown.name}${isPlaying ? ' (playing)' : ''}: ${describePlaylist(shown)}.`;
  const sun =
    shown.trigger === 'sun' && shown.place ? ` ${describeSun(shown.place, new Date())}` : '';
  return { fields: { ...shown, isPlaying }, text: [title + sun, ...shown.scenes].join('\n  ') };
}

function parseName(given: string): string {
  if (given.trim()) return given.trim();
  throw new InvalidArgumentError('A playlist needs a name.');
}

function parseMinutes(given: string): number {
  if (Number(given) >= 1 && Number(given) <= MOST_MINUTES) return Number(given);
  throw new InvalidArgumentError(`Give a number of minutes from 1 to ${MOST_MINUTES}.`);
}

function parsePlace(given: string): Place {
  const place = placeIn(given);
  if (place) return place;
  throw new InvalidArgumentError(PLACE_HINT);
}

function parseTimes(given: string): string[] {
  const times = given.split(',').map((time) => time.trim().padStart(5, '0'));
  if (times.every((time) => TIME_OF_DAY.test(time))) return [...new Set(times)];
  throw new InvalidArgumentError('Give times on a 24-hour clock, as in 07:00,19:30.');
}
