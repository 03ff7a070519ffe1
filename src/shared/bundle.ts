import { CodedError } from './errors';
import type { BundleType, FileAppManifest, Manifest, ManifestOf } from './manifest';

export const TRUST_LEVELS = ['standard', 'trusted', 'verified'] as const;
export type TrustLevel = (typeof TRUST_LEVELS)[number];

/** What the user lets a bundle do. A manifest has no say in it. */
export interface Access {
  enabled: boolean;
  trust: TrustLevel;
  internet: boolean;
  /** An app's pages have an http:// address, for libraries that refuse any other scheme. */
  webAddress: boolean;
}

export const DEFAULT_ACCESS: Access = {
  enabled: true,
  trust: 'standard',
  internet: false,
  webAddress: false,
};

export interface Bundle<Of extends Manifest = Manifest> extends Access {
  manifest: Of;
  /** The host name of its origin. */
  host: string;
  /** Names one installed copy: new on each update, and not guessable by other bundles. */
  revision: string;
  /** The catalog, registry or kind of file that it came from. Null if that was not recorded. */
  source: string | null;
  sizeBytes: number;
  installedAt: string;
}

export type BundleOf<Type extends BundleType> = Bundle<ManifestOf<Type>>;

export function isOfType<Type extends BundleType>(
  bundle: Bundle | undefined,
  type: Type,
): bundle is BundleOf<Type> {
  return bundle?.manifest.type === type;
}

export type FileApp = Bundle<FileAppManifest>;

/** An app whose pages are in its bundle, and not in a container. */
export function isFileApp(bundle: Bundle | undefined): bundle is FileApp {
  return isOfType(bundle, 'app') && bundle.manifest.servedFrom === 'files';
}

export function assertEnabled<Checked extends Bundle>(bundle: Checked): Checked {
  if (bundle.enabled) return bundle;
  const { name, slug } = bundle.manifest;
  throw new CodedError(
    'bundle_disabled',
    `${name} is disabled. Enable it in the Shop, or with "oddshell enable ${slug}".`,
  );
}

export function assertScene(bundle: Bundle): BundleOf<'scene'> {
  if (isOfType(bundle, 'scene')) return assertEnabled(bundle);
  throw notAScene(bundle.manifest);
}

export function assertApp(bundle: Bundle): BundleOf<'app'> {
  if (isOfType(bundle, 'app')) return assertEnabled(bundle);
  throw new CodedError('not_an_app', `${bundle.manifest.name} is not an app, so it has no window.`);
}

export function assertWidget(bundle: Bundle): BundleOf<'widget'> {
  if (isOfType(bundle, 'widget')) return assertEnabled(bundle);
  const { name, type } = bundle.manifest;
  throw new CodedError(
    'not_a_widget',
    `${name} is of type ${type}. Only a widget can go on your desktop.`,
  );
}

export function notAScene({ name, type }: Manifest, use = 'be a wallpaper'): CodedError {
  return new CodedError('not_a_scene', `${name} is of type ${type}. Only a scene can ${use}.`);
}

/** Origins tell bundles apart, so this guards nothing: apps just expect WordPress to give one. */
export function nonceOf({ revision }: Bundle): string {
  return revision.slice(-10);
}

export function mayShowDialogs(trust: TrustLevel): boolean {
  return trust !== 'standard';
}

export function mayEvaluate(trust: TrustLevel): boolean {
  return trust === 'verified';
}

/** Whose a notice is. An app's shows in its window. */
export function noticeAbout({ manifest }: Bundle): { from: string; app?: string } {
  return { from: manifest.name, ...(manifest.type === 'app' && { app: manifest.slug }) };
}

/** ODD's names for an app's window and for a widget. */
export const appWindowId = (slug: string): string => `odd-app-${slug}`;
export const widgetId = (slug: string): string => `odd/${slug}`;
