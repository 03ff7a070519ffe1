import type { JSX } from 'preact';
import { SceneSettings } from './scene-settings';
import { WallpaperSettings } from './wallpaper-settings';

export function SettingsPage(): JSX.Element {
  return (
    <>
      <header>
        <h1>Settings</h1>
      </header>
      <WallpaperSettings />
      <SceneSettings />
    </>
  );
}
