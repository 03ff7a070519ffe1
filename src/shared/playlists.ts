// What a playlist is, and which scene it shows when.
import * as v from 'valibot';
import { countOf } from './format';
import { daylightAt, formatPlace, placeSchema } from './sun';

export const TRIGGERS = {
  timer: 'On a timer',
  login: 'At login',
  times: 'At set times of day',
  sun: 'At sunrise and sunset',
  theme: 'With dark mode',
};
export type Trigger = keyof typeof TRIGGERS;

export const MOST_MINUTES = 7 * 24 * 60;
export const TIME_OF_DAY = /^([01]\d|2[0-3]):[0-5]\d$/;

export const playlistSchema = v.object({
  name: v.pipe(v.string(), v.nonEmpty()),
  /** With none, it plays the favourites once there are two, and until then every scene. */
  scenes: v.array(v.string()),
  isShuffled: v.boolean(),
  trigger: v.picklist(Object.keys(TRIGGERS) as Trigger[]),
  minutes: v.pipe(v.number(), v.minValue(0.01), v.maxValue(MOST_MINUTES)),
  times: v.array(v.pipe(v.string(), v.regex(TIME_OF_DAY))),
  /** Where its sun rises and sets. */
  place: v.optional(placeSchema),
});
export type Playlist = v.InferOutput<typeof playlistSchema>;

export function newPlaylist(name: string): Playlist {
  return {
    name,
    scenes: [],
    isShuffled: false,
    trigger: 'timer',
    minutes: 15,
    times: ['07:00', '19:00'],
  };
}

/** The playlist that stands for ODD's shuffle. */
export const SHUFFLE: Playlist = { ...newPlaylist('Shuffle'), isShuffled: true };

export interface Moment {
  now: Date;
  isDark: boolean;
}

export interface Shelf {
  /** The slugs of the scenes that can run. */
  installed: string[];
  favorites: string[];
}

export function scenesOf({ scenes }: Playlist, { installed, favorites }: Shelf): string[] {
  if (scenes.length > 0) return scenes.filter((slug) => installed.includes(slug));
  const liked = installed.filter((slug) => favorites.includes(slug));
  return liked.length >= 2 ? liked : installed;
}

/** Nothing if it has no other scene to go to. */
export function sceneAfter(
  playlist: Playlist,
  current: string | null,
  shelf: Shelf,
): string | undefined {
  const scenes = scenesOf(playlist, shelf);
  const others = scenes.filter((slug) => slug !== current);
  if (playlist.isShuffled) return others[Math.floor(Math.random() * others.length)];
  return scenes[(scenes.indexOf(current ?? '') + 1) % scenes.length];
}

/** The part of the day, or the theme, that it is in. `id` changes whenever the scene is due to. */
export function slotOf(
  { trigger, times, place }: Playlist,
  { now, isDark }: Moment,
): { index: number; id: string } | undefined {
  if (trigger === 'theme') return { index: Number(isDark), id: String(isDark) };
  if (trigger === 'sun' && place) {
    const { isUp, day } = daylightAt(place, now);
    return { index: Number(!isUp), id: `${day} ${isUp}` };
  }
  if (trigger !== 'times' || times.length === 0) return undefined;
  const clock = now.toTimeString().slice(0, 5);
  const sorted = times.toSorted();
  // Before the day's first time, yesterday's last still holds.
  const passed = sorted.findLast((time) => time <= clock);
  const time = passed ?? sorted.at(-1) ?? '';
  const day = new Date(now.getFullYear(), now.getMonth(), now.getDate() - (passed ? 0 : 1));
  return { index: times.indexOf(time), id: `${day.toDateString()} ${time}` };
}

/** In order, each time of day has its own scene, and so have day and night, and each theme. */
export function sceneFor(playlist: Playlist, moment: Moment, shelf: Shelf): string | undefined {
  const slot = playlist.isShuffled ? undefined : slotOf(playlist, moment);
  const scenes = scenesOf(playlist, shelf);
  return slot && scenes[slot.index % scenes.length];
}

export function describePlaylist({
  scenes,
  isShuffled,
  trigger,
  minutes,
  times,
  place,
}: Playlist): string {
  const when: Record<Trigger, string> = {
    timer: `every ${countOf(minutes, 'minute')}`,
    login: 'at login',
    times: `at ${times.join(', ') || 'no time yet'}`,
    sun: `at sunrise and sunset at ${place ? formatPlace(place) : 'no place yet'}`,
    theme: 'with dark mode',
  };
  const what =
    scenes.length > 0 ? countOf(scenes.length, 'wallpaper') : 'Your favourites, or everything';
  return `${what}, ${isShuffled ? 'shuffled' : 'in order'}, ${when[trigger]}`;
}
