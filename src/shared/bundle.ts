import { CodedError } from './errors';
import type { BundleType, Manifest, ManifestOf } from './manifest';

export const TRUST_LEVELS = ['standard', 'trusted', 'verified'] as const;
export type TrustLevel = (typeof TRUST_LEVELS)[number];

/** What the user lets a bundle do. A manifest has no say in it. */
export interface Access {
  enabled: boolean;
  trust: TrustLevel;
  internet: boolean;
}

export interface Bundle<Of extends Manifest = Manifest> extends Access {
  manifest: Of;
  /** The host name of its origin. */
  host: string;
  /** Names one installed copy: new on each update, and not guessable by other bundles. */
  revision: string;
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

export function assertEnabled(bundle: Bundle): Bundle {
  if (bundle.enabled) return bundle;
  const { name, slug } = bundle.manifest;
  throw new CodedError(
    'bundle_disabled',
    `${name} is disabled. Enable it in the Shop, or with "oddshell enable ${slug}".`,
  );
}

/** Origins tell bundles apart, so this guards nothing: apps just expect WordPress to give one. */
export function nonceOf({ revision }: Bundle): string {
  return revision.slice(-10);
}

export function mayShowDialogs(trust: TrustLevel): boolean {
  return trust !== 'standard';
}

/** ODD refuses `.odd` as a bundle, but a user who opens one is owed that explanation. */
export function isMeantForInstall(fileName: string): boolean {
  return /\.(wp|wpbundle|odd)$/i.test(fileName);
}

/** ODD's names for an app's window and for a widget. */
export const appWindowId = (slug: string): string => `odd-app-${slug}`;
export const widgetId = (slug: string): string => `odd/${slug}`;
