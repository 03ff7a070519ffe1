// Why the library will not make a change, in words that say what to do instead.
import type { Bundle } from '../../shared/bundle';
import { kindOf } from '../../shared/container';
import { CodedError, messageOf } from '../../shared/errors';
import type { Manifest } from '../../shared/manifest';
import { diskFull } from '../storage/disk-full';

export function notInstalled(slug: string): never {
  throw new CodedError(
    'not_installed',
    `No bundle has the slug "${slug}". "oddshell list" shows those that are installed.`,
  );
}

export function neverUpdated({ manifest }: Bundle): never {
  throw new CodedError(
    'no_earlier_version',
    `${manifest.name} has not been updated, so there is nothing to go back to.`,
  );
}

export function assertMayReplace(current: Manifest, next: Manifest, replace: boolean): void {
  const [currentKind, kind] = [kindOf(current), kindOf(next)];
  const taken = `The slug "${current.slug}" belongs to the installed ${currentKind} ${current.name} ${current.version}.`;
  if (currentKind !== kind) {
    const code = replace ? 'slug_type_mismatch' : 'slug_exists';
    throw new CodedError(code, `${taken} Remove that first, or give this ${kind} another slug.`);
  }
  if (!replace)
    throw new CodedError('slug_exists', `${taken} Use --force to replace it and keep its data.`);
}

export function notWritten(folder: string, error: unknown): CodedError {
  return (
    diskFull(folder, error) ??
    new CodedError(
      'write_failed',
      `${folder} cannot be written (${messageOf(error)}), so nothing was changed. Free some space, or check the folder's permissions.`,
    )
  );
}
