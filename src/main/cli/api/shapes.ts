// Bundles, as ODD's routes describe them.
import { isOfType, widgetId, type Bundle, type BundleOf } from '../../../shared/bundle';
import type { BundleType } from '../../../shared/manifest';
import type { Placement } from '../../../shared/placement';
import { APP_PATH, fileUrl, originOfHost } from '../../../shared/urls';

export function appRow(
  { manifest, enabled, installedAt }: BundleOf<'app'>,
  surfaces: Placement,
): object {
  const { slug, name, version, description, capability } = manifest;
  const installed = Math.floor(Date.parse(installedAt) / 1000);
  return {
    slug,
    name,
    version,
    enabled,
    icon: manifest.icon ?? '',
    description,
    capability,
    surfaces,
    installed,
  };
}

/** The addresses in it open only inside Oddshell. */
export function uploadAnswer(bundle: Bundle): object {
  const { manifest } = bundle;
  const { slug, type } = manifest;
  const hasScript = isOfType(bundle, 'scene') || isOfType(bundle, 'widget');
  const css = isOfType(bundle, 'widget') ? bundle.manifest.css : [];
  const row = (ROWS[type] as (of: Bundle) => object)(bundle);
  return {
    installed: true,
    slug,
    type,
    manifest,
    entry_url: hasScript ? fileUrl(bundle, bundle.manifest.entry) : null,
    style_urls: css.map((file) => fileUrl(bundle, file)),
    row: { slug, ...row, installed: true },
    ...(type === 'app' && { serve_url: `${originOfHost(bundle.host)}${APP_PATH}/${slug}/` }),
  };
}

function shelved({ manifest: { label, category, description } }: Bundle): object {
  return { label, category: category || 'Community', description };
}

function setRow(set: BundleOf<'icon-set' | 'cursor-set'>): object {
  const { accent, preview } = set.manifest;
  return { ...shelved(set), accent, preview: preview ? fileUrl(set, preview) : '' };
}

const ROWS: { [Type in BundleType]: (bundle: BundleOf<Type>) => object } = {
  app: (app) => appRow(app, app.manifest.surfaces),
  widget: (widget) => ({ ...shelved(widget), id: widgetId(widget.manifest.slug) }),
  scene(scene) {
    const { tags, fallbackColor, preview, wallpaper } = scene.manifest;
    const pictures = {
      previewUrl: fileUrl(scene, preview),
      wallpaperUrl: fileUrl(scene, wallpaper),
    };
    return { ...shelved(scene), tags, fallbackColor, ...pictures };
  },
  'icon-set'(set) {
    const icons = Object.entries(set.manifest.icons).map(([key, file]) => [
      key,
      fileUrl(set, file),
    ]);
    return { ...setRow(set), icons: Object.fromEntries(icons) as object };
  },
  'cursor-set': (set) => ({ ...setRow(set), effects: set.manifest.effects, cursors: [] }),
};
