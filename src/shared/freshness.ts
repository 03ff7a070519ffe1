import type { Bundle } from './bundle';

const NEW_FOR_MS = 14 * 24 * 60 * 60_000;

/** The date that a scene's manifest gives, if it gives one that can be read. */
export function addedMs({ manifest }: Bundle): number | undefined {
  return (manifest.type === 'scene' && Date.parse(manifest.added)) || undefined;
}

/** A bundle that does not say when it was added counts from its install. */
export function isFresh(bundle: Bundle, nowMs = Date.now()): boolean {
  return nowMs - (addedMs(bundle) ?? Date.parse(bundle.installedAt)) < NEW_FOR_MS;
}
