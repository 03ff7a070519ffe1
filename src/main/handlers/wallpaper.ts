import type { WallpaperStatus } from '../../shared/wallpaper';
import { installExtension, isExtensionInstalled, removeExtension } from '../os/gnome/extension';
import type { Lifetime } from '../app/lifetime';
import type { Budget } from '../wallpaper/budget/budget';
import type { PlaylistRunner } from '../wallpaper/playlist-runner';
import type { Wallpapers } from '../wallpaper/wallpapers';
import type { ShellHandlers, TerminalHandlers } from './handlers';

type Handlers = TerminalHandlers<
  'setWallpaper' | 'controlWallpaper' | 'setSystemStill' | 'wallpaperStatus' | 'playPlaylist'
> &
  ShellHandlers<
    | 'retryWallpapers'
    | 'budgetStatus'
    | 'desktopSupport'
    | 'hasGnomeExtension'
    | 'setGnomeExtension'
    | 'choosePlaylist'
  >;

export function wallpaperCommands(
  {
    wallpapers,
    playlists,
    budget,
  }: { wallpapers: Wallpapers; playlists: PlaylistRunner; budget: Budget },
  lifetime: Lifetime,
): Handlers {
  /** A desktop that was started only for this command must not linger. */
  const thenQuitIfIdle = <Result>(work: Promise<Result>): Promise<Result> =>
    work.finally(() => lifetime.quitIfIdle());
  const status = (): WallpaperStatus => wallpapers.status();
  return {
    setWallpaper: (slug, display) => thenQuitIfIdle(wallpapers.set(slug, display).then(status)),
    controlWallpaper: (action) => thenQuitIfIdle(wallpapers.control(action).then(status)),
    setSystemStill: (slug) => thenQuitIfIdle(wallpapers.setStill(slug)),
    choosePlaylist: (name, display) => playlists.choose(name, display),
    async playPlaylist(name, display) {
      if (name === null) playlists.choose(null, display);
      else await thenQuitIfIdle(playlists.play(name, display));
      await wallpapers.reconcile();
      return status();
    },
    retryWallpapers: () => wallpapers.retryFailed(),
    desktopSupport: () => wallpapers.support(),
    hasGnomeExtension: isExtensionInstalled,
    setGnomeExtension: (isWanted) => (isWanted ? installExtension() : removeExtension()),
    budgetStatus: () => budget.status(),
    wallpaperStatus: () => ({ ...status(), budget: budget.status() }),
  };
}
