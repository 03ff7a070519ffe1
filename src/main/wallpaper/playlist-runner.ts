import { CodedError } from '../../shared/errors';
import { getPlaylist, playlistOn } from '../../shared/playlist-edits';
import {
  sceneAfter,
  sceneFor,
  scenesOf,
  slotOf,
  type Moment,
  type Playlist,
} from '../../shared/playlists';
import type { Preferences } from '../../shared/preferences';
import { reportUnexpected } from '../../shared/unexpected';
import type { OsWatcher } from '../os/watcher';
import type { PreferenceStore } from '../preferences/preference-store';
import { assertDisplay, matchChoices, rechoose } from '../os/displays';
import type { Stages } from './stages';
import type { Wallpapers } from './wallpapers';

const MINUTE_MS = 60_000;

interface Shell {
  /** The shell's own window, if it is open. */
  readonly current: { isMinimized(): boolean } | undefined;
}

/** Moves each display along its playlist. With no wallpaper, it moves the Oddshell window's scene. */
export class PlaylistRunner {
  /** By name, for each playlist that is playing somewhere. */
  readonly #playing = new Map<
    string,
    { settings: string; slot?: string; timer?: NodeJS.Timeout }
  >();
  #clock?: NodeJS.Timeout;

  constructor(
    private readonly preferences: PreferenceStore,
    private readonly stages: Stages,
    private readonly wallpapers: Pick<Wallpapers, 'set' | 'status' | 'isMeantToMove'>,
    private readonly windows: Shell,
    private readonly system: Pick<OsWatcher, 'displays' | 'isDark' | 'onThemeChange'>,
  ) {}

  /** Call before the wallpapers start, so that they start on the right scenes. */
  start(): void {
    for (const playlist of this.#inUse()) if (playlist.trigger === 'login') this.#advance(playlist);
    this.#follow();
    this.preferences.onChange(['playlists', 'playlist', 'wallpapers'], () => this.#follow());
    this.system.onThemeChange(() => this.#checkSlots());
  }

  /** Everywhere, or on one display. With no name, whatever is showing stays. */
  choose(name: string | null, number: number | null): void {
    const displays = this.system.displays();
    assertDisplay(number, displays.length);
    const now = this.preferences.current;
    const playlist = name === null ? undefined : getPlaylist(now, name);
    const chosen = playlist?.name ?? null;
    const opening = (slug: string): string => (playlist && this.#opening(playlist, slug)) ?? slug;
    if (number === null) {
      const wallpapers = now.wallpapers.map(({ display, slug }) => ({
        display,
        slug: opening(slug),
      }));
      return this.preferences.update({
        playlist: chosen,
        wallpapers,
        ...(!this.#hasWallpaper() && { scene: now.scene && opening(now.scene) }),
      });
    }
    const wallpapers = rechoose(displays, now.wallpapers, (choice, index) =>
      choice && index + 1 === number ? { slug: opening(choice.slug), playlist: chosen } : choice,
    );
    this.preferences.update({ wallpapers });
  }

  /** As `choose`, but it puts a wallpaper up first. The caller has asked about any change to the desktop. */
  async play(name: string, number: number | null): Promise<void> {
    const playlist = getPlaylist(this.preferences.current, name);
    const slug = this.#opening(playlist, null);
    if (!slug)
      throw new CodedError('not_a_scene', `No scene of ${playlist.name} is installed and enabled.`);
    await this.wallpapers.set(slug, number);
    this.choose(name, number);
  }

  #opening(playlist: Playlist, current: string | null): string | undefined {
    const shelf = this.stages.shelf();
    const stays = current !== null && scenesOf(playlist, shelf).includes(current);
    return (
      sceneFor(playlist, this.#moment(), shelf) ??
      (stays ? current : sceneAfter(playlist, null, shelf))
    );
  }

  /** The window then follows that. Choices for displays that are unplugged do not count. */
  #hasWallpaper(): boolean {
    return matchChoices(this.system.displays(), this.preferences.current.wallpapers).some(Boolean);
  }

  #moment(): Moment {
    return { now: new Date(), isDark: this.system.isDark() };
  }

  #inUse(): Playlist[] {
    const now = this.preferences.current;
    const places = [undefined, ...now.wallpapers];
    return [...new Set(places.flatMap((choice) => playlistOn(now, choice) ?? []))];
  }

  /** A playlist that has not changed keeps its timer, and leaves alone a scene that was chosen by hand. */
  #follow(): void {
    const inUse = this.#inUse();
    for (const [name, { settings, timer }] of this.#playing) {
      if (inUse.some((playlist) => JSON.stringify(playlist) === settings)) continue;
      clearInterval(timer);
      this.#playing.delete(name);
    }
    const started = inUse.filter(({ name }) => !this.#playing.has(name));
    for (const playlist of started) {
      const { name, trigger, minutes } = playlist;
      const timer =
        trigger === 'timer'
          ? setInterval(() => this.#onTimer(playlist), minutes * MINUTE_MS)
          : undefined;
      this.#playing.set(name, {
        settings: JSON.stringify(playlist),
        slot: slotOf(playlist, this.#moment())?.id,
        timer,
      });
    }
    for (const playlist of started)
      this.#move(playlist, () => sceneFor(playlist, this.#moment(), this.stages.shelf()));
    this.#checkSlots();
  }

  /** The clock is read each minute, since a long timer would be late after sleep. */
  #checkSlots(): void {
    const [inUse, moment] = [this.#inUse(), this.#moment()];
    clearTimeout(this.#clock);
    if (inUse.some(({ trigger }) => trigger === 'times' || trigger === 'sun'))
      this.#clock = setTimeout(
        () => this.#checkSlots(),
        MINUTE_MS - (moment.now.getTime() % MINUTE_MS),
      );
    for (const playlist of inUse) {
      const [state, slot] = [this.#playing.get(playlist.name), slotOf(playlist, moment)?.id];
      if (!state || state.slot === slot) continue;
      state.slot = slot;
      this.#advance(playlist);
    }
  }

  /** Only where anyone could see it happen. */
  #onTimer(playlist: Playlist): void {
    if (this.preferences.current.reduceMotion) return;
    const { current: shell } = this.windows;
    const isInWindow = shell && !shell.isMinimized() && !this.wallpapers.status().isPausedByUser;
    if (this.wallpapers.isMeantToMove || isInWindow) this.#advance(playlist);
  }

  #advance(playlist: Playlist): void {
    const shelf = this.stages.shelf();
    this.#move(
      playlist,
      (slug) => sceneFor(playlist, this.#moment(), shelf) ?? sceneAfter(playlist, slug, shelf),
    );
  }

  #move(playlist: Playlist, next: (slug: string) => string | undefined): void {
    const now = this.preferences.current;
    const plays = (found: Playlist | undefined): boolean => found?.name === playlist.name;
    const scene =
      !this.#hasWallpaper() && now.scene && plays(playlistOn(now)) ? next(now.scene) : undefined;
    const wallpapers = now.wallpapers.map((choice) =>
      plays(playlistOn(now, choice))
        ? { ...choice, slug: next(choice.slug) ?? choice.slug }
        : choice,
    );
    if (scene && scene !== now.scene) this.#save({ scene });
    if (wallpapers.some(({ slug }, index) => slug !== now.wallpapers[index]?.slug))
      this.#save({ wallpapers });
  }

  /** On a full disk the change still holds, and nobody asked for it who could be told. */
  #save(change: Partial<Preferences>): void {
    try {
      this.preferences.update(change);
    } catch (error) {
      reportUnexpected(error);
    }
  }
}
