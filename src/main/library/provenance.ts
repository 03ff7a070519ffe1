// Access was given to one publisher's code, and a slug alone does not say that it is the same one.
import type { Bundle } from '../../shared/bundle';
import { areDifferentImports, type Identity } from './identity';

/** The source of whatever came from no catalog or registry. */
export const FROM_A_FILE = 'a file';

export type Provenance = Pick<Bundle, 'source'> & Identity;

/** A bundle that was installed before sources were recorded can be judged only by its author. */
export function isSamePublisher(a: Provenance, b: Provenance): boolean {
  const isSameSource = a.source === b.source || a.source === null || b.source === null;
  return isSameSource && a.manifest.author === b.manifest.author && !areDifferentImports(a, b);
}

/** Anyone can write an author's name in a file, so the user is told either way. */
export function accessNote(installed: Provenance, next: Provenance): string {
  if (isSamePublisher(installed, next)) {
    return 'It keeps whatever you have allowed it: the internet, dialogs, your site and your folders.';
  }
  const difference = areDifferentImports(installed, next)
    ? `Nothing shows that it is the same wallpaper as the installed ${installed.manifest.name}`
    : `It is ${describe(next)}, but the installed one is ${describe(installed)}`;
  return `${difference}. So it loses whatever you allowed that one: the internet, dialogs, your site and your folders.`;
}

export function samePathNote({ manifest }: Provenance): string {
  return `The installed ${manifest.name} came from the same path, so this updates it, and only one earlier version is kept. To have both, rename the new one first.`;
}

function describe({ manifest, source }: Provenance): string {
  return `by ${manifest.author || 'an unnamed author'}${source ? `, from ${source}` : ''}`;
}
