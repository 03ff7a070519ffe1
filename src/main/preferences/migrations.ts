import * as v from 'valibot';
import { withShuffle } from '../../shared/playlist-edits';
import { playlistSchema, SHUFFLE } from '../../shared/playlists';

type Stored = Record<string, unknown>;

const shuffleSchema = v.object({
  enabled: v.fallback(v.boolean(), false),
  minutes: v.fallback(playlistSchema.entries.minutes, SHUFFLE.minutes),
});

/** The first takes format 1 to format 2. A released one never changes. */
const MIGRATIONS: ((stored: Stored) => Stored)[] = [
  // Shuffle became a playlist.
  ({ shuffle, ...rest }) => {
    const none = { playlists: [], playlist: null, wallpapers: [] };
    const { playlists, playlist } = withShuffle(none, v.parse(shuffleSchema, Object(shuffle)));
    return { playlists, playlist, ...rest };
  },
];

export const FORMAT = MIGRATIONS.length + 1;

export function migrate(stored: Stored, format: number): Stored {
  const migrated = MIGRATIONS.slice(Math.max(0, format - 1)).reduce(
    (last, step) => step(last),
    stored,
  );
  // A wallpaper from before this setting was live, after a warning if it covered the icons.
  const mayCoverIcons = Array.isArray(stored.wallpapers) && stored.wallpapers.length > 0;
  return { mayCoverIcons, ...migrated };
}
