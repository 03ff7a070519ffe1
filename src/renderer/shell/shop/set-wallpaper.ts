import { Pause, Play, PowerOff, SkipForward, SlidersHorizontal } from 'lucide-preact';
import { questionIn, type DisplayStatus, type WallpaperAction } from '../../../shared/wallpaper';
import type { Notice } from '../notices/notices';
import type { Action } from '../overlays';
import { PAGE_ROLE } from '../page-role';
import type { Services } from '../services';
import type { WallpaperWish } from './shop-state';

/** Asks first, if this desktop gives anything to ask. */
export async function setWallpaper(services: Services, wish: WallpaperWish): Promise<void> {
  const { model, bridge, shop } = services;
  const isFirst = model.liveDisplays().length === 0;
  if (questionIn(await bridge.desktopSupport(), isFirst)) shop.wish.value = wish;
  else await runLive(services, wish);
}

export async function runLive(services: Services, wish: WallpaperWish): Promise<void> {
  const { model, bridge, notices } = services;
  const { display } = wish;
  if ('slug' in wish) model.noteUse(wish.slug);
  const { displays } = await ('slug' in wish
    ? bridge.setWallpaper(wish.slug, display)
    : bridge.playPlaylist(wish.playlist, display));
  // The next result takes the place of the last.
  notices.withdraw('wallpaper');
  notices.offer('wallpaper', resultOf(services, wish, displays[(display ?? 1) - 1]));
}

function resultOf(services: Services, wish: WallpaperWish, shown?: DisplayStatus): Notice {
  const name = ('slug' in wish ? '' : 'The playlist ') + nameOf(services, wish);
  if (shown?.state === 'failed')
    return { text: `${name} did not start. ${shown.message ?? ''}`, tone: 'error' };
  const text = `${name} is now on ${wish.display ? `display ${wish.display}` : 'your desktop'}`;
  if (!('slug' in wish && shown?.playlist)) {
    const behind = PAGE_ROLE === 'window' ? ', behind this window' : '';
    return { text: `${text}${behind}.`, tone: 'success' };
  }
  const run = (): Promise<void> => services.bridge.choosePlaylist(null, wish.display);
  return {
    text: `${text}, until the playlist ${shown.playlist} moves on.`,
    tone: 'success',
    durationMs: 15_000,
    action: { label: 'Stop playlist', run },
  };
}

export function nameOf({ model }: Services, wish: WallpaperWish): string {
  return 'slug' in wish ? (model.find(wish.slug)?.manifest.name ?? wish.slug) : wish.playlist;
}

export function describeDisplay({ display, label }: DisplayStatus): string {
  return `display ${display}${label && ` (${label})`}`;
}

/** For whatever is on the desktop now. */
export function wallpaperControls(
  services: Services,
): Record<'pause' | 'next' | 'off' | 'settings', Action> {
  const { model, bridge, shop } = services;
  const control = (action: WallpaperAction) => () => bridge.controlWallpaper(action);
  return {
    pause: model.wallpaper.value.isPausedByUser
      ? { label: 'Resume wallpaper', icon: Play, run: control('resume') }
      : { label: 'Pause wallpaper', icon: Pause, run: control('pause') },
    next: { label: 'Next wallpaper', icon: SkipForward, run: control('next') },
    off: { label: 'Turn off wallpaper', icon: PowerOff, run: control('off') },
    settings: {
      label: 'Wallpaper settings',
      icon: SlidersHorizontal,
      run: () => shop.goTo({ settings: model.liveDisplays()[0]?.slug ?? undefined }),
    },
  };
}
