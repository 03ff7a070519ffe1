import type { Bundle } from '../../../shared/bundle';
import type { CanPlay } from '../../../shared/conversion';
import { importedOf } from '../../../shared/imported';
import type { SlideAnswer, SlideCall } from '../../../shared/slides';
import { reportUnexpected } from '../../../shared/unexpected';
import { BundleConfig } from '../../bundle-data/bundle-config';
import { PROGRESS_TOPIC, type StoredValues } from '../../bundle-data/stored-values';
import type { Library } from '../../library/library';
import { HttpError } from '../../serve/respond';
import type { SlideService } from '../../serve/scene-routes';
import type { Progress, ProgressStore, Slideshow } from './slideshow';
import { timedSlides } from './timed-slides';

/** Tells each slideshow's page, and each timed wallpaper's, what to show. */
export class Slides implements SlideService {
  /** By revision. */
  readonly #slideshows = new Map<string, Slideshow>();

  constructor(
    private readonly library: Library,
    private readonly values: StoredValues,
    private readonly isDark: () => boolean,
    private readonly canPlay: CanPlay,
  ) {}

  async answer(scene: Bundle, call: SlideCall): Promise<SlideAnswer> {
    const schedule = importedOf(scene.manifest)?.schedule;
    if (schedule) return timedSlides(schedule, new Date(), this.isDark());
    const slideshow = await this.#slideshowOf(scene);
    return slideshow.answer(call, new BundleConfig(this.values, scene).withDefaults());
  }

  async pathOf({ revision }: Bundle, file: string): Promise<string> {
    const found = await this.#slideshows.get(revision)?.pathOf(file);
    if (!found) throw new HttpError(404, 'There is no such file.');
    return found;
  }

  async #slideshowOf(scene: Bundle): Promise<Slideshow> {
    // It brings the readers of every format, which most launches do without.
    const { Slideshow } = await import('./slideshow');
    const known = this.#slideshows.get(scene.revision);
    if (known) return known;
    const folder = this.library.slideshowFolderOf(scene);
    if (!folder) throw new HttpError(404, 'It is no slideshow.');
    const slideshow = new Slideshow(folder, this.#progressOf(scene), this.canPlay);
    this.#slideshows.set(scene.revision, slideshow);
    return slideshow;
  }

  #progressOf({ host }: Bundle): ProgressStore {
    const place = [`${host}/${PROGRESS_TOPIC}`, 'slide'] as const;
    return {
      read: () => (this.values.get(...place) ?? undefined) as Progress | undefined,
      write: (progress) => {
        try {
          this.values.set(...place, progress);
        } catch (error) {
          // On a full disk the slideshow still goes on.
          reportUnexpected(error);
        }
      },
    };
  }
}
