import { ListPlus, ListVideo, Plus } from 'lucide-preact';
import { countOf } from '../../../shared/format';
import { findPlaylist, withPlaylist } from '../../../shared/playlist-edits';
import { newPlaylist, type Playlist } from '../../../shared/playlists';
import type { Model } from '../model';
import type { Action } from '../overlays';
import type { Services } from '../services';
import { setWallpaper } from '../shop/set-wallpaper';

/** After its wallpapers, so that nobody has to think of a name. */
export function nameFor(model: Model, slugs: string[]): string {
  const [first, second] = slugs.map((slug) => model.find(slug)?.manifest.name);
  const rest = slugs.length > 2 ? `${slugs.length - 1} more` : second;
  const base = [first, rest].filter(Boolean).join(' and ') || 'Playlist';
  let name = base;
  for (let count = 2; findPlaylist(model.playing(), name); count += 1) name = `${base} ${count}`;
  return name;
}

export function playTogether(services: Services, scenes: string[]): Action {
  const { model, shop } = services;
  function run(): Promise<void> {
    const same = model.preferences.playlists.value.find(
      (playlist) => playlist.scenes.join() === scenes.join(),
    );
    const playlist = same ?? { ...newPlaylist(nameFor(model, scenes)), scenes };
    model.save(withPlaylist(model.playing(), playlist));
    shop.chosen.value = [];
    return setWallpaper(services, { playlist: playlist.name, display: null });
  }
  return { label: 'Play as a playlist', icon: ListVideo, run };
}

/** Not for a playlist with no list of its own, which plays everything and would shrink to these. */
export function playlistActions({ model, shop, notices }: Services, slugs: string[]): Action[] {
  function addTo(playlist: Playlist): void {
    const scenes = [...new Set([...playlist.scenes, ...slugs])];
    model.save(withPlaylist(model.playing(), { ...playlist, scenes }));
    shop.chosen.value = [];
    notices.show({
      text: `${playlist.name} now has ${countOf(scenes.length, 'wallpaper')}.`,
      tone: 'success',
    });
  }
  return [
    ...model.preferences.playlists.value
      .filter(({ scenes }) => scenes.length > 0 && slugs.some((slug) => !scenes.includes(slug)))
      .map((playlist) => ({
        label: `Add to ${playlist.name}`,
        icon: ListPlus,
        run: () => addTo(playlist),
      })),
    {
      label: 'Add to a new playlist…',
      icon: Plus,
      run: () => shop.editPlaylist({ ...newPlaylist(''), scenes: slugs }),
    },
  ];
}
