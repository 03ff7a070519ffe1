import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { BundleOf } from '../../../shared/bundle';
import { hasExtension } from '../../../shared/file-names';
import { runsJavaScript } from '../../../shared/manifest';
import type { Library } from '../../library/library';
import { previewFile } from '../../library/previews';
import { writeWhole } from '../../storage/write-whole';
import { photograph } from '../photograph';
import type { Showing } from '../stage';
import type { Stages } from '../stages';
import { NewestFirst } from './newest-first';
import { Thumbnailer } from './thumbnailer';

const SIZE = { width: 1280, height: 720 };
const QUALITY = 85;
/** Long enough for a page to have drawn something of its own. */
const PAGE_MOMENT_MS = 2000;
/** Only a stage has our decoders, finds an animation's best frame, and puts a dark drawing on white. */
const PHOTO_EXTENSIONS = ['jpg', 'jpeg', 'jfif', 'png', 'webp', 'avif', 'bmp'];

/** Imported wallpapers' previews. An install may have no display, so each is drawn when first wanted. */
export class DrawnPictures {
  /** By file. One that has failed is not tried again in this run. */
  readonly #failed = new Set<string>();
  /** Apart, so that no photo waits for a page that takes seconds. */
  readonly #queues = { photos: new NewestFirst(), stages: new NewestFirst() };
  readonly #thumbnailer = new Thumbnailer();

  constructor(
    private readonly library: Library,
    private readonly stages: Stages,
  ) {}

  /** `signal` says that the caller has stopped waiting. */
  async of(scene: BundleOf<'scene'>, signal: AbortSignal): Promise<Buffer> {
    const shown = asPoster(scene);
    const posing = this.stages.posing(shown);
    const file = previewFile(this.library.home, scene.revision, allowedIn(posing));
    const isWanted = (): boolean => scene.enabled && !existsSync(file) && !this.#failed.has(file);
    if (
      isWanted() &&
      shown.manifest.imported?.kind === 'picture' &&
      hasExtension(shown.manifest.entry, PHOTO_EXTENSIONS)
    )
      await this.#queues.photos.run(file, () => this.#shrink(shown, file), signal);
    if (isWanted())
      await this.#queues.stages.run(file, () => this.#photograph(posing, file), signal);
    return readFile(file);
  }

  /** What this cannot draw is left to a stage. */
  async #shrink(scene: BundleOf<'scene'>, file: string): Promise<void> {
    const photo = this.library.pathOf(scene, scene.manifest.entry);
    const jpeg = photo && (await this.#thumbnailer.draw(photo, SIZE, QUALITY));
    if (jpeg) await writeWhole(file, jpeg);
  }

  async #photograph(posing: Showing, file: string): Promise<void> {
    const isPage = posing.scene.manifest.imported?.kind === 'web';
    const stage = this.stages.open(posing, { ...SIZE, useContentSize: true });
    const picture = await photograph(stage, isPage ? PAGE_MOMENT_MS : 0).catch(() => undefined);
    // Software WebGL that has only just been allowed may have to wait for a restart.
    const awaitsWebGl = posing.renderer === 'webgl' && stage.needsWebGl;
    if (picture && !stage.trouble && !awaitsWebGl) await writeWhole(file, picture.toJPEG(QUALITY));
    else this.#failed.add(file);
  }
}

/** A page or a shader is drawn again once it is allowed what it may have gone without. */
function allowedIn({ scene, renderer }: Showing): string[] {
  if (!runsJavaScript(scene.manifest)) return [];
  return [...(renderer === 'webgl' ? ['webgl'] : []), ...(scene.internet ? ['online'] : [])];
}

/** A package's own picture is its author's choice, and costs less than running it. */
function asPoster(scene: BundleOf<'scene'>): BundleOf<'scene'> {
  const { manifest } = scene;
  if (!manifest.imported?.poster || manifest.imported.kind === 'video') return scene;
  const imported = { ...manifest.imported, kind: 'picture' as const };
  return { ...scene, manifest: { ...manifest, imported, entry: manifest.imported.poster } };
}
