import { createHash } from 'node:crypto';
import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { BundleOf } from '../../shared/bundle';
import { toFailure } from '../../shared/errors';
import { reportUnexpected } from '../../shared/unexpected';
import type { DesktopChanges } from '../os/changes';
import { setSystemWallpaper } from '../os/stills';
import { writeWhole } from '../storage/write-whole';

/** Where Oddshell cannot set the wallpaper, the user may have chosen one of these by hand. */
const LATEST_KEPT = 5;

type Scene = BundleOf<'scene'>;

/** Pictures of scenes, as the system's own wallpaper. */
export class Stills {
  /** The scene whose still stands in for a live wallpaper, and why it could not be taken, if so. */
  standIn?: { scene: Scene; failure: string | null };

  constructor(
    readonly folder: string,
    private readonly changes: DesktopChanges,
    private readonly photograph: (scene: Scene, folder: string) => Promise<string>,
  ) {}

  /** Gives the picture's path. */
  async take(scene: Scene): Promise<string> {
    const file = await this.photograph(scene, this.folder);
    await pruneStills(this.folder, (name) => this.changes.mentions(name)).catch(reportUnexpected);
    return file;
  }

  /** Like a live wallpaper, it goes when Oddshell does. A scene that fails leaves the last picture up. */
  async standInFor(scene: Scene): Promise<void> {
    if (this.standIn?.scene.revision === scene.revision) return;
    let file: string;
    try {
      file = await this.take(scene);
    } catch (error) {
      this.standIn = { scene, failure: toFailure(error).message };
      return;
    }
    await setSystemWallpaper(file, this.changes, 'live');
    this.standIn = { scene, failure: null };
  }
}

/** Desktops cache a picture by its path, so each picture gets its own. Gives that path. */
export async function saveStill(folder: string, { revision }: Scene, png: Buffer): Promise<string> {
  const digest = createHash('sha256').update(png).digest('hex').slice(0, 8);
  const file = path.join(folder, `${revision}-${digest}.png`);
  await writeWhole(file, png);
  return file;
}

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
