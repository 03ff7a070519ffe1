// The part of the shell's contract with the main process that concerns imports, settings and playlists.
import * as v from 'valibot';
import { settingValuesSchema, type SettingValues } from './bundle-settings';
import type { WallpaperStatus } from './wallpaper';

export interface SettingsNews {
  slug: string;
  /** The keys of the buttons that were pressed. */
  pressed: string[];
}

export interface SceneCommands {
  chooseFolder(): void;
  /** Offers the wallpapers in the user's Steam library. */
  offerFromSteam(): void;
  bundleSettings(slug: string): SettingValues;
  /** Any value for a button presses it. */
  changeSettings(slug: string, changes: SettingValues): void;
  resetSettings(slug: string): void;
  /** Asks the user for the file or folder that a setting takes. */
  pickForSetting(slug: string, key: string): void;
  /** Everywhere, or on one display. Unlike `playPlaylist`, it puts up no wallpaper. */
  choosePlaylist(name: string | null, display: number | null): void;
  playPlaylist(name: string | null, display: number | null): WallpaperStatus;
}

export interface SceneEvents {
  settingsChanged: SettingsNews;
}

const text = v.string();

export const SCENE_COMMAND_ARGUMENTS = {
  chooseFolder: v.tuple([]),
  offerFromSteam: v.tuple([]),
  bundleSettings: v.tuple([text]),
  changeSettings: v.tuple([text, settingValuesSchema]),
  resetSettings: v.tuple([text]),
  pickForSetting: v.tuple([text, text]),
  choosePlaylist: v.tuple([v.nullable(text), v.nullable(v.number())]),
  playPlaylist: v.tuple([v.nullable(text), v.nullable(v.number())]),
};
