// Finds the installed import that a new one updates, or else a slug of its own.
import { createHash } from 'node:crypto';
import type { Bundle } from '../../shared/bundle';
import { hashesOf, type Candidate, type Origin } from '../formats/candidate';
import { hostName } from './host-name';
import { hasSameBytes, MATCHES, matchOf, type Identity } from './identity';
import type { Copy, LibraryIndex } from './library-index';

const SUFFIX_LENGTH = 4;

export interface InstallOptions {
  /** Take the place of whatever has the slug. */
  replace: boolean;
  /** Slugs that are promised to files which are not installed yet. */
  reserved?: string[];
}

/** Only an import is known by its bytes, so only an import is read here. */
export async function identify(candidate: Candidate): Promise<Identity> {
  const { manifest, origin } = candidate;
  return { manifest, origin, hashes: origin ? await hashesOf(candidate) : [] };
}

export function identityOf(index: LibraryIndex, { manifest, revision }: Copy): Identity {
  return { manifest, origin: index.originOf(revision), hashes: index.files(revision) };
}

/** Of several that match equally well, the one that was installed last. */
export function findSameImport(index: LibraryIndex, next: Identity): Bundle | undefined {
  if (!next.origin) return undefined;
  const similar = index
    .similarTo(next)
    .map((bundle) => ({ bundle, match: matchOf(identityOf(index, bundle), next) }));
  return MATCHES.flatMap((best) => similar.filter(({ match }) => match === best))[0]?.bundle;
}

export async function findUnchangedImport(
  index: LibraryIndex,
  candidate: Candidate,
  origin: Origin,
): Promise<Bundle | undefined> {
  const { manifest } = candidate;
  const fromSamePath = index
    .similarTo({ manifest, origin, hashes: [] })
    .find(({ revision }) => origin.path && index.originOf(revision)?.path === origin.path);
  if (fromSamePath && fromSamePath.manifest.name !== manifest.name) return undefined;
  // An import's version stands for its files' sizes and times, which spares reading gigabytes.
  if (fromSamePath?.manifest.version === manifest.version) return fromSamePath;

  const identity = await identify(candidate);
  const same = findSameImport(index, identity);
  if (!same || !hasSameBytes(identityOf(index, same), identity)) return undefined;
  // An import of format 2 has no origin, and would not be recognised once its bytes had changed.
  index.addOrigin(same.revision, origin);
  return same;
}

/** For what updates no installed import. A bundle has the slug that its author gave it. */
export function slugFor(
  index: LibraryIndex,
  next: Identity,
  { replace, reserved = [] }: InstallOptions,
): string {
  const { manifest, origin, hashes } = next;
  if (!origin) return manifest.slug;
  if (replace && index.find(manifest.slug)?.manifest.type === 'scene') return manifest.slug;

  const isFree = (slug: string): boolean => !reserved.includes(slug) && !index.find(slug);
  // A hash, and no counter, so that an import that was removed comes back to its own data.
  const suffixed = (attempt: number): string => {
    const seed = JSON.stringify([origin.workshopId ?? origin.path ?? hashes, attempt]);
    const suffix = createHash('sha256').update(seed).digest('hex').slice(0, SUFFIX_LENGTH);
    return `${manifest.slug}-${suffix}`;
  };
  const hasLeftData = index.leftData(false).includes(hostName({ ...manifest, slug: suffixed(0) }));
  if (isFree(manifest.slug) && !hasLeftData) return manifest.slug;
  let attempt = 0;
  while (!isFree(suffixed(attempt))) attempt += 1;
  return suffixed(attempt);
}
