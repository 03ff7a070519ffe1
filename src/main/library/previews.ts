// Pictures that are made from installed bundles, and made again if they are lost.
import { createHash } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';

/** Both start with their bundle's revision. Any other file is one that is being written. */
const PREVIEW_NAME = /^([^.]+)(?:\.[a-z]+)*\.jpg$/;
const DECODED_NAME = /^(.+)-[\da-f]{16}\.decoded$/;

const folderIn = (home: string): string => path.join(home, 'previews');

/** `allowed` has a word for each permission that changes how it looks. */
export function previewFile(home: string, revision: string, allowed: string[]): string {
  return path.join(folderIn(home), [revision, ...allowed, 'jpg'].join('.'));
}

export function decodedFile(home: string, revision: string, name: string): string {
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 16);
  return path.join(folderIn(home), `${revision}-${digest}.decoded`);
}

/** Deletes the pictures of whatever is no longer installed. */
export async function sweepPreviews(
  home: string,
  installed: () => { revision: string }[],
): Promise<void> {
  try {
    const names = await readdir(folderIn(home));
    // Asked second, so that it knows the owner of each file that was listed.
    const revisions = new Set(installed().map(({ revision }) => revision));
    for (const name of names) {
      const owner = (PREVIEW_NAME.exec(name) ?? DECODED_NAME.exec(name))?.[1];
      if (owner && !revisions.has(owner))
        await rm(path.join(folderIn(home), name), { force: true });
    }
  } catch {
    // There are none yet, or one is in use. The next change tries again.
  }
}
