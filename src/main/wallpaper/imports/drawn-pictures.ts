import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import type { BundleOf } from '../../../shared/bundle';
import { hasExtension } from '../../../shared/file-names';
import { reportUnexpected } from '../../../shared/unexpected';
import type { Library } from '../../library/library';
import { writeWhole } from '../../storage/write-whole';
import { photograph } from '../photograph';
import type { Stages } from '../stages';
import { NewestFirst } from './newest-first';
import { Thumbnailer } from './thumbnailer';

const SIZE = { width: 1280, height: 720 };
const QUALITY = 85;
/** Long enough for a page to have drawn something of its own. */
const PAGE_MOMENT_MS = 2000;
/** Only a stage has our decoders, finds an animation's best frame, and puts a dark drawing on white. */
const PHOTO_EXTENSIONS = ['jpg', 'jpeg', 'jfif', 'png', 'webp', 'avif', 'bmp'];
const SWEEP_AFTER_MS = 1000;

/** Imported wallpapers' previews. An install may have no display, so each is drawn when first wanted. */
export class DrawnPictures {
  readonly #folder: string;
  /** By revision. One that has failed is not tried again in this run. */
  readonly #failed = new Set<string>();
  /** Apart, so that no photo waits for a page that takes seconds. */
  readonly #queues = { photos: new NewestFirst(), stages: new NewestFirst() };
  readonly #thumbnailer = new Thumbnailer();
  #sweeping?: NodeJS.Timeout;

  constructor(
    private readonly library: Library,
    private readonly stages: Stages,
  ) {
    this.#folder = path.join(library.home, 'previews');
  }

  /** `signal` says that the caller has stopped waiting. */
  async of(scene: BundleOf<'scene'>, signal: AbortSignal): Promise<Buffer> {
    const { revision } = scene;
    const file = path.join(this.#folder, `${revision}.jpg`);
    const isWanted = (): boolean =>
      scene.enabled && !existsSync(file) && !this.#failed.has(revision);
    const shown = asPoster(scene);
    if (
      isWanted() &&
      shown.manifest.imported?.kind === 'picture' &&
      hasExtension(shown.manifest.entry, PHOTO_EXTENSIONS)
    )
      await this.#queues.photos.run(revision, () => this.#shrink(shown, file), signal);
    if (isWanted())
      await this.#queues.stages.run(revision, () => this.#photograph(shown, file), signal);
    return readFile(file);
  }

  /** What this cannot draw is left to a stage. */
  async #shrink(scene: BundleOf<'scene'>, file: string): Promise<void> {
    const photo = this.library.pathOf(scene, scene.manifest.entry);
    const jpeg = photo && (await this.#thumbnailer.draw(photo, SIZE, QUALITY));
    if (jpeg) await this.#keep(file, jpeg);
  }

  async #photograph(scene: BundleOf<'scene'>, file: string): Promise<void> {
    const isPage = scene.manifest.imported?.kind === 'web';
    const stage = this.stages.open(this.stages.posing(scene), { ...SIZE, useContentSize: true });
    const picture = await photograph(stage, isPage ? PAGE_MOMENT_MS : 0).catch(() => undefined);
    if (picture && !stage.trouble) await this.#keep(file, picture.toJPEG(QUALITY));
    else this.#failed.add(scene.revision);
  }

  async #keep(file: string, jpeg: Buffer): Promise<void> {
    await writeWhole(file, jpeg);
    clearTimeout(this.#sweeping);
    this.#sweeping = setTimeout(() => void this.#sweep().catch(reportUnexpected), SWEEP_AFTER_MS);
  }

  async #sweep(): Promise<void> {
    const wanted = new Set(this.library.bundles.map(({ revision }) => `${revision}.jpg`));
    for (const name of await readdir(this.#folder)) {
      // Any other file is a picture that is being written.
      if (name.endsWith('.jpg') && !wanted.has(name))
        await rm(path.join(this.#folder, name), { force: true });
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
