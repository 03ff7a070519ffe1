import type { MenuItemConstructorOptions as Item } from 'electron';
import { describeState, questionIn, type WallpaperAction } from '../../../shared/wallpaper';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { PlaylistRunner } from '../../wallpaper/playlist-runner';
import type { Stages } from '../../wallpaper/stages';
import type { Wallpapers } from '../../wallpaper/wallpapers';
import type { ShellWindows } from '../../shell/shell-windows';
import { asLabel } from './labels';

const MOST_SCENES_LISTED = 40;

interface MenuParts {
  wallpapers: Wallpapers;
  playlists: PlaylistRunner;
  stages: Stages;
  preferences: PreferenceStore;
  windows: ShellWindows;
}

/** For the tray, and for the menu bar too, as some desktops show no tray. */
export function wallpaperItems(parts: MenuParts): Item[] {
  const { wallpapers, stages, preferences, windows } = parts;
  const { displays, isPausedByUser, hasStill } = wallpapers.status();
  const { favorites, startAtLogin, spansDisplays } = preferences.current;
  const explain = (error: unknown): void => windows.explain(error);
  const control = (label: string, action: WallpaperAction): Item => ({
    label,
    enabled: wallpapers.isOn || (action === 'off' && hasStill),
    click: () => void wallpapers.control(action).catch(explain),
  });
  async function choose(slug: string): Promise<void> {
    if (questionIn(await wallpapers.support(), !wallpapers.isOn))
      windows.showShop({ wallpaper: slug });
    else await wallpapers.set(slug, null);
  }

  const shown = new Set(displays.flatMap(({ slug }) => slug ?? []));
  const nameOf = (slug: string | null): string => stages.find(slug)?.manifest.name ?? '';
  const rank = (slug: string): number => (favorites.includes(slug) ? 0 : 1);
  const scenes = stages
    .scenes()
    .map(({ manifest }) => manifest)
    .sort((a, b) => rank(a.slug) - rank(b.slug))
    .slice(0, MOST_SCENES_LISTED);
  return [
    ...displays
      .filter(({ slug }) => slug)
      .map((status) => ({
        label: asLabel(`${nameOf(status.slug)}: ${describeState(status)}`),
        enabled: false,
      })),
    {
      label: 'Set as wallpaper',
      enabled: scenes.length > 0,
      submenu: scenes.map(({ slug, name }) => ({
        label: asLabel(name),
        click: () => void choose(slug).catch(explain),
      })),
    },
    ...[...shown].map((slug) => ({
      label: shown.size > 1 ? asLabel(`${nameOf(slug)} settings…`) : 'Wallpaper settings…',
      click: () => windows.showShop({ settings: slug }),
    })),
    { label: 'Playlist', submenu: playlistItems(parts) },
    isPausedByUser ? control('Resume', 'resume') : control('Pause', 'pause'),
    control('Next wallpaper', 'next'),
    control('Turn off wallpaper', 'off'),
    {
      label: 'Span all displays',
      type: 'checkbox',
      visible: displays.length > 1,
      checked: spansDisplays,
      click: () => preferences.update({ spansDisplays: !spansDisplays }),
    },
    {
      label: 'Start at login',
      type: 'checkbox',
      checked: startAtLogin,
      click: () => preferences.update({ startAtLogin: !startAtLogin }),
    },
  ];
}

/** For everywhere, and then for each display if they can differ. */
function playlistItems({ wallpapers, playlists, preferences }: MenuParts): Item[] {
  const { playlists: all, playlist: everywhere, spansDisplays } = preferences.current;
  const choices = (playing: string | null, display: number | null): Item[] =>
    [null, ...all.map(({ name }) => name)].map((name) => ({
      label: asLabel(name ?? 'None'),
      type: 'radio',
      checked: name === playing,
      click: () => playlists.choose(name, display),
    }));
  const { displays } = wallpapers.status();
  const apart = displays.length > 1 && !spansDisplays ? displays.filter(({ slug }) => slug) : [];
  return [
    ...choices(everywhere, null),
    ...apart.map(({ display, playlist }) => ({
      label: `On display ${display}`,
      submenu: choices(playlist, display),
    })),
  ];
}
