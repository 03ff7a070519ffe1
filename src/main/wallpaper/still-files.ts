import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';

/** Where Oddshell cannot set the wallpaper, the user may have chosen one of these by hand. */
const LATEST_KEPT = 5;

/** Deletes all but the latest stills, and those that `isInUse` knows by name. */
export async function pruneStills(
  folder: string,
  isInUse: (name: string) => boolean,
): Promise<void> {
  const stills = await Promise.all(
    (await readdir(folder))
      .filter((name) => name.endsWith('.png'))
      .map(async (name) => ({ name, madeAtMs: (await stat(path.join(folder, name))).mtimeMs })),
  );
  for (const { name } of stills.sort((a, b) => b.madeAtMs - a.madeAtMs).slice(LATEST_KEPT)) {
    if (!isInUse(name)) await rm(path.join(folder, name), { force: true });
  }
}
