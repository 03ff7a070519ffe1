// Nobody chose an import's slug, so a slug does not say whether two imports are the same thing.
import { importedOf, PACKAGE_FOLDER } from '../../shared/imported';
import type { Manifest } from '../../shared/manifest';
import type { FileHash, Origin } from '../formats/candidate';

export interface Identity {
  manifest: Manifest;
  /** Missing for a bundle, and for an import that was installed before origins were recorded. */
  origin?: Origin;
  hashes: FileHash[];
}

/** What can make two imports the same thing, with the surest first. */
export const MATCHES = ['workshop id', 'bytes', 'title and author', 'path'] as const;
export type Match = (typeof MATCHES)[number];

export function matchOf(a: Identity, b: Identity): Match | undefined {
  const [kind, otherKind] = [a, b].map(({ manifest }) => importedOf(manifest)?.kind);
  if (!kind || !otherKind) return undefined;
  const [id, otherId] = [a.origin?.workshopId, b.origin?.workshopId];
  if (id && otherId) return id === otherId ? 'workshop id' : undefined;
  if (hasSameBytes(a, b)) return 'bytes';
  const { name, author } = a.manifest;
  if (author && author === b.manifest.author && name === b.manifest.name && kind === otherKind)
    return 'title and author';
  return a.origin?.path && a.origin.path === b.origin?.path ? 'path' : undefined;
}

export function hasSameBytes(a: Identity, b: Identity): boolean {
  return importedOf(a.manifest) !== undefined && contentsOf(a) === contentsOf(b);
}

/** Whether access that was given to one must not pass to the other, whoever claims to be its author. */
export function areDifferentImports(a: Identity, b: Identity): boolean {
  if (!importedOf(a.manifest) && !importedOf(b.manifest)) return false;
  const match = matchOf(a, b);
  // A path such as Downloads/wallpaper.zip holds one stranger's work after another.
  return !match || (match === 'path' && a.manifest.name !== b.manifest.name);
}

/** A page finds its files by name, whereas a renamed photo is still the same photo. */
function contentsOf({ manifest, hashes, origin }: Identity): string {
  const kind = importedOf(manifest)?.kind;
  // It holds nothing but its folder's path.
  if (kind === 'slideshow') return JSON.stringify([kind, origin?.path]);
  const files = hashes
    .filter(({ name }) => name.startsWith(`${PACKAGE_FOLDER}/`))
    .map(({ name, sha256 }) => (kind === 'web' ? `${sha256} ${name}` : sha256));
  return JSON.stringify([kind, files.sort()]);
}
