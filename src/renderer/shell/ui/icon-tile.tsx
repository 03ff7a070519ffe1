import { signal } from '@preact/signals';
import {
  AppWindow,
  Image,
  LayoutGrid,
  MousePointer2,
  Shapes,
  Store,
  type LucideIcon,
} from 'lucide-preact';
import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import type { BundleType } from '../../../shared/manifest';
import { fileUrl } from '../../../shared/urls';
import { useServices } from '../services';
import './icon-tile.css';
import { StillImage } from './still-image';

export const TYPE_ICONS: Record<BundleType, LucideIcon> = {
  scene: Image,
  widget: LayoutGrid,
  app: AppWindow,
  'icon-set': Shapes,
  'cursor-set': MousePointer2,
};

/** A bundle's icon, or the Shop's when there is no bundle. It fills the size that CSS gives it. */
export function IconTile({ bundle, glyph }: { bundle?: Bundle; glyph?: LucideIcon }): JSX.Element {
  const { model } = useServices();
  const set = model.usable(model.preferences.iconSet.value, 'icon-set');
  const fromSet = (key: string): string | undefined => {
    const file = set?.manifest.icons[key];
    return set && file ? fileUrl(set, file) : undefined;
  };
  const manifest = bundle?.manifest;
  const own = bundle && 'icon' in bundle.manifest && bundle.manifest.icon;
  const standIn = manifest
    ? manifest.type === 'app' && fromSet('fallback')
    : fromSet(glyph ? 'my-wordpress' : 'odd');
  const src = own ? fileUrl(bundle, own) : standIn;

  if (src) {
    const isVector = /\.svg$/i.test(src);
    return (
      <span class="icon-tile" data-kind={isVector ? 'vector' : 'picture'}>
        {isVector ? <img src={src} alt="" draggable={false} /> : <StillImage src={src} />}
      </span>
    );
  }
  const Glyph = manifest ? TYPE_ICONS[manifest.type] : (glyph ?? Store);
  const dashicon = manifest?.type === 'widget' ? dashiconMask(manifest.dashicon) : undefined;
  return (
    <span class="icon-tile" data-kind="glyph" style={manifest && { '--hue': hueOf(manifest.slug) }}>
      {dashicon ? <span class="dashicon" style={{ maskImage: dashicon }} /> : <Glyph />}
    </span>
  );
}

/** The same slug always gets the same colour. */
export function hueOf(slug: string): number {
  return Array.from(slug).reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 360, 7);
}

const dashicons = signal<Record<string, { body: string } | undefined> | undefined>(undefined);

function dashiconMask(name: string | null): string | undefined {
  if (name === null) return undefined;
  if (!dashicons.value) {
    void import('@iconify-json/dashicons/icons.json').then(
      ({ icons }) => (dashicons.value = icons),
    );
  }
  const shape = dashicons.value?.[name]?.body;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20">${shape ?? ''}</svg>`;
  return shape && `url("data:image/svg+xml,${encodeURIComponent(svg)}")`;
}
