// The files that a bundle's code seems to load, judged from its text alone.
import path from 'node:path';
import { decodeOrKeep } from '../../../shared/urls';
import type { BundleFile } from './bundle-files';

export const MAY_NAME_FILES = /\.(json|html?|css|m?js|svg)$/i;

/** A path after one of these is loaded, whatever it starts with. */
const AFTER_A_LOADER = /\b(?:src=|href=|url\(|fetch\()["'`]?([^"'`\s()<>?#]+)/g;
/** Bundlers name each module that they have taken in by its old path, as a key before ":" or "(". */
const QUOTED_PATH = /["'`](\.{0,2}\/[^"'`\s?#]+)(?:[?#][^"'`\s]*)?["'`](?!\s*[:(])/g;
const FOR_EDITORS = /"\$schema"\s*:\s*"[^"]*"/;

/** From the bundle's top. A script's path may count from its own folder, or from its page's. */
export function pathsLoadedBy({ name, bytes }: BundleFile): Set<string> {
  if (!MAY_NAME_FILES.test(name)) return new Set();
  const text = bytes.toString().replace(FOR_EDITORS, '');
  const written = [...text.matchAll(AFTER_A_LOADER), ...text.matchAll(QUOTED_PATH)];
  return new Set(
    written.flatMap(([, given = '']) =>
      [path.posix.dirname(name), '.'].map((from) => path.posix.join(from, decodeOrKeep(given))),
    ),
  );
}
