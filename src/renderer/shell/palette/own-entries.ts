// Oddshell's own actions and settings, as the palette lists them.
import {
  CircleHelp,
  Globe,
  ListPlus,
  ListVideo,
  Settings2,
  Square,
  ToggleLeft,
} from 'lucide-preact';
import { HELP_LABELS, HELP_TOPICS } from '../../../shared/help';
import { newPlaylist } from '../../../shared/playlists';
import type { ShopPage } from '../../../shared/shop';
import { importActions, otherWindowAction, windowActions } from '../actions';
import type { Action } from '../overlays';
import { PAGE_ROLE } from '../page-role';
import { playTogether } from '../playlists/playlist-actions';
import type { Services } from '../services';
import { SETTINGS } from '../settings/all-settings';
import type { Setting } from '../settings/setting';
import { PAGES } from '../shop/pages';
import { setWallpaper, wallpaperControls } from '../shop/set-wallpaper';
import type { Entry } from './entries';

export function ownEntries(services: Services): Entry[] {
  const { shop, site, bridge } = services;
  const noted = (note: string, actions: Action[]): Entry[] =>
    actions.map((action) => ({ ...action, note }));
  const pages = Object.entries(PAGES).map(([page, { title, icon }]) => ({
    label: title,
    icon,
    run: () => shop.open(page as ShopPage),
  }));
  const inWindow = [
    ...windowActions(services).filter(({ label }) => !pages.some((page) => page.label === label)),
    { label: 'Open Site', icon: Globe, run: () => site.open() },
  ];
  const help = HELP_TOPICS.map((topic) => ({
    label: HELP_LABELS[topic],
    icon: CircleHelp,
    run: () => bridge.help(topic),
  }));
  return [
    ...noted('Your desktop', wallpaperActions(services)),
    ...noted('Playlist', playlistEntries(services)),
    ...noted('Shop', [...pages, otherWindowAction(services)]),
    ...noted('Install or import', importActions(services)),
    ...noted('Command', PAGE_ROLE === 'window' ? inWindow : []),
    ...Object.entries(SETTINGS).flatMap(([section, settings]) =>
      settings
        .filter(({ isShown }) => isShown?.(services) ?? true)
        .map((setting) => settingEntry(services, section, setting)),
    ),
    ...noted('Help', help),
  ];
}

/** They are listed with no wallpaper too, when choosing one leads to the place to set it. */
function wallpaperActions(services: Services): Action[] {
  const { model, shop, notices } = services;
  const controls = Object.values(wallpaperControls(services));
  if (model.liveDisplays().length > 0) return controls;
  function run(): void {
    shop.open('scene');
    notices.show({ text: 'No wallpaper is running on your desktop. Set one first.' });
  }
  return controls.map((control) => ({ ...control, run }));
}

function playlistEntries(services: Services): Action[] {
  const { model, shop, bridge } = services;
  const chosen = shop.chosen.value.filter((slug) => model.usable(slug, 'scene'));
  const isPlaying =
    model.preferences.playlist.value ?? model.liveDisplays().some((d) => d.playlist);
  return [
    ...(chosen.length > 1 ? [playTogether(services, chosen)] : []),
    ...model.preferences.playlists.value.map(({ name }) => ({
      label: `Play ${name} on my desktop`,
      icon: ListVideo,
      run: () => setWallpaper(services, { playlist: name, display: null }),
    })),
    ...(isPlaying
      ? [{ label: 'Stop playlist', icon: Square, run: () => bridge.choosePlaylist(null, null) }]
      : []),
    { label: 'New playlist', icon: ListPlus, run: () => shop.editPlaylist(newPlaylist('')) },
  ];
}

function settingEntry(
  { model, shop, notices }: Services,
  section: string,
  setting: Setting,
): Entry {
  const { label, hint = '', words = [], switchKey } = setting;
  const tags = ['setting', section, hint, ...words];
  if (!switchKey)
    return { label, tags, note: 'Setting', icon: Settings2, run: () => shop.showSetting(label) };
  const isOn = model.preferences[switchKey].value;
  const state = isOn ? 'off' : 'on';
  const run = (): void => {
    model.save({ [switchKey]: !isOn });
    notices.show({ text: `"${label}" is now ${state}.`, tone: 'success' });
  };
  return { label, tags, note: `Turn ${state}`, icon: ToggleLeft, run };
}
