import { Globe, type LucideIcon } from 'lucide-preact';
import { appWindowId, type BundleOf } from '../../../shared/bundle';
import type { AppWindow } from '../../../shared/manifest';
import { appToShow } from '../frames/app-changes';
import type { Services } from '../services';

export const SHOP_WINDOW = 'shop';
export const SITE_WINDOW = 'site';
export const TITLE_BAR_PX = 38;

export interface WindowKind extends AppWindow {
  /** Missing for the shell's own windows. */
  app?: BundleOf<'app'>;
  glyph?: LucideIcon;
}

const SHOP: WindowKind = {
  title: 'Shop',
  width: 1080,
  height: 700,
  minWidth: 640,
  minHeight: 360,
  resizable: true,
};

const OWN_WINDOWS = new Map([
  [SHOP_WINDOW, SHOP],
  [SITE_WINDOW, { ...SHOP, title: 'Site', glyph: Globe, width: 860, height: 560 }],
]);

export function appSlugOf(windowId: string): string | undefined {
  const prefix = appWindowId('');
  return windowId.startsWith(prefix) ? windowId.slice(prefix.length) : undefined;
}

/** A manifest gives the size of its content; this adds the title bar. Nothing if it cannot open. */
export function kindOf(
  windowId: string,
  parts: Pick<Services, 'model' | 'frames'>,
): WindowKind | undefined {
  const app = appToShow(parts, appSlugOf(windowId) ?? '');
  const content = OWN_WINDOWS.get(windowId) ?? app?.manifest.window;
  if (!content) return undefined;
  const { height, minHeight } = content;
  return { ...content, app, height: height + TITLE_BAR_PX, minHeight: minHeight + TITLE_BAR_PX };
}
