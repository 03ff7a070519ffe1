// Pictures for the shell that have no address yet, or whose pixels it has to read.
import { readFile } from 'node:fs/promises';
import type { Bundle } from '../../shared/bundle';
import { hasExtension } from '../../shared/file-names';
import { importedOf } from '../../shared/imported';
import type { Installable } from '../../shared/ipc';
import type { Manifest } from '../../shared/manifest';
import { FOREIGN_PICTURE_EXTENSIONS } from '../../shared/media-formats';
import type { Candidate } from '../formats/candidate';
import type { BundleFile } from '../formats/wp/bundle-files';
import type { Library } from '../library/library';
import { mediaTypeOf } from './files';

/** A whole catalog can be on the install sheet at once. */
const LARGEST_BYTES = 2_000_000;

/** The icon of a bundle that is not installed, or else its preview. */
export function pictureOf({ manifest, files }: Candidate): Installable['picture'] {
  const icon = iconOf(manifest);
  const name =
    icon ?? importedOf(manifest)?.poster ?? ('preview' in manifest ? manifest.preview : null);
  const file = name ? files.find(name) : undefined;
  const src = file && dataUrlOf(file);
  return src ? { src, isIcon: Boolean(icon) } : null;
}

export async function installedIcon(library: Library, bundle: Bundle): Promise<string | null> {
  const name = iconOf(bundle.manifest);
  const file = name && library.pathOf(bundle, name);
  return name && file ? dataUrlOf({ name, bytes: await readFile(file) }) : null;
}

function iconOf(manifest: Manifest): string | null | undefined {
  if (manifest.type === 'icon-set') return manifest.icons.odd;
  return 'icon' in manifest ? manifest.icon : null;
}

function dataUrlOf({ name, bytes }: BundleFile): string | null {
  const type = mediaTypeOf(name);
  if (
    !type.startsWith('image/') ||
    hasExtension(name, FOREIGN_PICTURE_EXTENSIONS) ||
    bytes.length > LARGEST_BYTES
  )
    return null;
  return `data:${type};base64,${bytes.toString('base64')}`;
}
