import path from 'node:path';
import { reportUnexpected } from '../../shared/unexpected';
import type { WallpaperStatus } from '../../shared/wallpaper';
import { installExtension, isExtensionInstalled, removeExtension } from '../os/gnome/extension';
import type { Lifetime } from '../app/lifetime';
import type { PlaylistRunner } from '../wallpaper/playlist-runner';
import type { Stages } from '../wallpaper/stages';
import { pruneStills } from '../wallpaper/still-files';
import { takeStill } from '../wallpaper/system-still';
import type { Wallpapers } from '../wallpaper/wallpapers';
import type { ShellHandlers, TerminalHandlers } from './handlers';

type Handlers = TerminalHandlers<
  'setWallpaper' | 'controlWallpaper' | 'setSystemStill' | 'wallpaperStatus' | 'playPlaylist'
> &
  ShellHandlers<
    | 'retryWallpapers'
    | 'desktopSupport'
    | 'hasGnomeExtension'
    | 'setGnomeExtension'
    | 'choosePlaylist'
  >;

export function wallpaperCommands(
  home: string,
  {
    wallpapers,
    stages,
    playlists,
  }: { wallpapers: Wallpapers; stages: Stages; playlists: PlaylistRunner },
  lifetime: Lifetime,
): Handlers {
  /** A desktop that was started only for this command must not linger. */
  const thenRest = <Result>(work: Promise<Result>): Promise<Result> =>
    work.finally(() => lifetime.quitIfIdle());
  const status = (): WallpaperStatus => wallpapers.status();
  async function setStill(slug: string): Promise<string> {
    const folder = path.join(home, 'stills');
    const file = await takeStill(stages, slug, folder);
    await pruneStills(folder, (name) => wallpapers.needsStill(name)).catch(reportUnexpected);
    await wallpapers.setStill(file);
    return file;
  }
  return {
    setWallpaper: (slug, display) => thenRest(wallpapers.set(slug, display).then(status)),
    controlWallpaper: (action) => thenRest(wallpapers.control(action).then(status)),
    setSystemStill: (slug) => thenRest(setStill(slug)),
    choosePlaylist: (name, display) => playlists.choose(name, display),
    async playPlaylist(name, display) {
      if (name === null) playlists.choose(null, display);
      else await thenRest(playlists.play(name, display));
      await wallpapers.reconcile();
      return status();
    },
    retryWallpapers: () => wallpapers.retryFailed(),
    desktopSupport: () => wallpapers.support(),
    hasGnomeExtension: isExtensionInstalled,
    setGnomeExtension: (isWanted) => (isWanted ? installExtension() : removeExtension()),
    wallpaperStatus: status,
  };
}
