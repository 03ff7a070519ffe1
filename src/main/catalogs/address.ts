import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { CodedError } from '../../shared/errors';
import { isLoopback } from '../common/loopback';

const REGISTRY_FILE = 'registry.json';

/** The address of a catalog's registry, from whatever a user typed. */
export function registryAddress(typed: string): URL {
  const given = typed.trim();
  const url =
    /^[a-z]+:\/\//i.test(given) && URL.canParse(given) ? new URL(given) : localAddress(given);
  if (url.protocol !== 'file:' && !mayFollow(url, url)) {
    throw new CodedError(
      'invalid_catalog',
      `"${given}" is not secure. Give an https:// address, one on this computer, or a folder.`,
    );
  }
  if (!/\.json$/i.test(url.pathname))
    url.pathname = url.pathname.replace(/\/?$/, `/${REGISTRY_FILE}`);
  return url;
}

function localAddress(given: string): URL {
  if (given && existsSync(given)) return pathToFileURL(path.resolve(given));
  throw new CodedError(
    'invalid_catalog',
    `There is no folder "${given}". Give a folder with a ${REGISTRY_FILE} in it, or an https:// address.`,
  );
}

/** Stops a catalog on the internet from pointing us at this computer's files or services. */
export function mayFollow(from: URL, to: URL): boolean {
  if (to.protocol === 'file:')
    return from.protocol === 'file:' && to.href.startsWith(new URL('.', from).href);
  if (isLoopback(to))
    return /^https?:$/.test(to.protocol) && (from.protocol === 'file:' || isLoopback(from));
  return to.protocol === 'https:';
}

/** Where to look for a listed file, in order. Beside the registry comes first, so mirrors work. */
export function placesOf(listed: string, registry: URL): URL[] {
  if (!URL.canParse(listed, registry.href)) return [];
  const named = new URL(listed, registry);
  const segments = named.pathname.split('/');
  const beside = [2, 1].map((count) => new URL(`./${segments.slice(-count).join('/')}`, registry));
  const places = [...beside, named].filter((place) => mayFollow(registry, place));
  return [...new Map(places.map((place) => [place.href, place])).values()];
}
