import type { Display } from 'electron';
import type { Unsubscribe } from '../../shared/emitter';
import type { Outlook } from '../../shared/wallpaper';
import type { PowerState } from './pause-rules';
import type { Platform, PlatformListener } from '../os/desktop';

/** What wallpapers and playlists need of the computer. */
export interface WallpaperSystem {
  /** The primary display first, and then from left to right. */
  displays(): Display[];
  watchDisplays(onChange: () => void): Unsubscribe;
  /** Tells how things stand now, and then of each change. */
  watchPower(onChange: (change: Partial<PowerState>) => void): Unsubscribe;
  isDark(): boolean;
  onThemeChange(listener: () => void): void;
  outlook(mayChangeDesktop: boolean): Promise<Outlook>;
  openPlatform(listener: PlatformListener): Promise<Platform>;
}
