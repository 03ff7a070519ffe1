import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { BundleOf } from '../../../shared/bundle';
import type { Library } from '../../library/library';
import { HttpError } from '../../serve/respond';
import { writeWhole } from '../../storage/write-whole';
import { photograph } from '../photograph';
import type { Stages } from '../stages';

const SIZE = { width: 1280, height: 720 };
const QUALITY = 85;
/** Long enough for a page to have drawn something of its own. */
const PAGE_MOMENT_MS = 2000;

/** Imported wallpapers' previews. An install may have no display, so each is drawn when first wanted. */
export class DrawnPictures {
  readonly #folder: string;
  /** By revision. One that has failed is not tried again in this run. */
  readonly #drawings = new Map<string, Promise<void>>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly library: Library,
    private readonly stages: Stages,
  ) {
    this.#folder = path.join(library.home, 'previews');
  }

  async of(scene: BundleOf<'scene'>): Promise<string> {
    const file = path.join(this.#folder, `${scene.revision}.jpg`);
    if (existsSync(file) || !scene.enabled) return file;
    // In turn, as the Shop may ask for a whole library at once.
    const drawing =
      this.#drawings.get(scene.revision) ?? this.#last.then(() => this.#draw(scene, file));
    this.#drawings.set(scene.revision, drawing);
    this.#last = Promise.allSettled([this.#last, drawing]);
    await drawing;
    return file;
  }

  async #draw(scene: BundleOf<'scene'>, file: string): Promise<void> {
    const shown = asPoster(scene);
    const isPage = shown.manifest.imported?.kind === 'web';
    const showing = this.stages.showing(shown, { paused: !isPage, sceneSound: false });
    const stage = this.stages.open(showing, { ...SIZE, useContentSize: true });
    const picture = await photograph(stage, isPage ? PAGE_MOMENT_MS : 0).catch(() => undefined);
    if (!picture) throw new HttpError(404, 'It has no picture.');
    await writeWhole(file, picture.toJPEG(QUALITY));
    await this.#sweep();
  }

  async #sweep(): Promise<void> {
    const wanted = new Set(this.library.bundles.map(({ revision }) => `${revision}.jpg`));
    for (const name of await readdir(this.#folder)) {
      if (!wanted.has(name)) await rm(path.join(this.#folder, name), { force: true });
    }
  }
}

/** A package's own picture is its author's choice, and costs less than running it. */
function asPoster(scene: BundleOf<'scene'>): BundleOf<'scene'> {
  const { manifest } = scene;
  if (!manifest.imported?.poster || manifest.imported.kind === 'video') return scene;
  const imported = { ...manifest.imported, kind: 'picture' as const };
  return { ...scene, manifest: { ...manifest, imported, entry: manifest.imported.poster } };
}
