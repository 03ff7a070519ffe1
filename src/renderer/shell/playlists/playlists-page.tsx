import { AppWindow, ListPlus, ListVideo, Monitor, Pencil, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { describePlaylist, newPlaylist, scenesOf, type Playlist } from '../../../shared/playlists';
import type { Action } from '../overlays';
import { useServices, type Services } from '../services';
import { Artwork } from '../shop/artwork';
import { Badges } from '../shop/card';
import { MainButton } from '../shop/main-button';
import { PageHeader } from '../shop/page-header';
import { IN_THE_WINDOW, ON_THE_DESKTOP, type Places } from '../shop/places';
import { describeDisplay, setWallpaper } from '../shop/set-wallpaper';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import './playlists.css';

const PICTURES_ON_SHOW = 4;

export function PlaylistsPage(): JSX.Element {
  const { model, shop } = useServices();
  const playlists = model.preferences.playlists.value;
  return (
    <>
      <PageHeader
        title="Playlists"
        tagline="A playlist changes your wallpaper on a timer, at login, with the time of day or with dark mode."
      >
        <Button icon={ListPlus} onClick={() => shop.editPlaylist(newPlaylist(''))}>
          New playlist
        </Button>
      </PageHeader>
      {playlists.length === 0 ? (
        <EmptyState
          icon={ListVideo}
          title="No playlists yet"
          hint="Tick two wallpapers or more, and choose Play as a playlist."
        />
      ) : (
        <ul class="card-grid">
          {playlists.map((playlist) => (
            <PlaylistCard key={playlist.name} playlist={playlist} />
          ))}
        </ul>
      )}
    </>
  );
}

function PlaylistCard({ playlist }: { playlist: Playlist }): JSX.Element {
  const services = useServices();
  const { model, shop } = services;
  const places = placesOfPlaylist(services, playlist);
  const edit = { label: 'Edit', icon: Pencil, run: () => shop.editPlaylist(playlist) };
  return (
    <li class="card" aria-label={playlist.name}>
      <button class="card-face" aria-description="Edits it" onClick={edit.run}>
        <span class="mosaic">
          {scenesOf(playlist, model.shelf())
            .slice(0, PICTURES_ON_SHOW)
            .map((slug) => (
              <Artwork key={slug} bundle={model.find(slug)} />
            ))}
        </span>
        <Badges places={places.badges} />
        <strong class="one-line">{playlist.name}</strong>
        <small class="soft">{describePlaylist(playlist)}</small>
      </button>
      <div class="card-actions row">
        <MainButton main={places.main} others={[...places.others, edit]} />
      </div>
    </li>
  );
}

function placesOfPlaylist(services: Services, { name }: Playlist): Places {
  const { model, bridge } = services;
  const { displays } = model.wallpaper.value;
  const live = model.liveDisplays();
  const its = live.filter(({ playlist }) => playlist === name);
  const isEverywhere = its.length === displays.length;
  const isInWindow = live.length === 0 && model.preferences.playlist.value === name;
  const playOn = (display: number | null) => () =>
    setWallpaper(services, { playlist: name, display });
  const stop = (label: string, display: number | null): Action => ({
    label,
    icon: Square,
    run: () => bridge.choosePlaylist(null, display),
  });
  const inWindow = {
    label: 'Play only in the Oddshell window',
    icon: AppWindow,
    run: () => bridge.choosePlaylist(name, null).then(() => bridge.showWindow()),
  };
  const onDisplays = displays.map((shown) =>
    its.includes(shown)
      ? stop(`Stop on ${describeDisplay(shown)}`, shown.display)
      : {
          label: `Play on ${describeDisplay(shown)} only`,
          icon: Monitor,
          run: playOn(shown.display),
        },
  );
  return {
    badges: isInWindow
      ? [IN_THE_WINDOW]
      : isEverywhere
        ? [ON_THE_DESKTOP]
        : its.map(({ display }) => `On display ${display}`),
    main: isEverywhere
      ? { ...stop('Stop playlist', null), isUndo: true }
      : { label: 'Play on my desktop', icon: ListVideo, run: playOn(null) },
    others: [
      ...(displays.length > 1 ? onDisplays : []),
      ...(live.length > 0 ? [] : [isInWindow ? stop('Stop playlist', null) : inWindow]),
    ],
  };
}
