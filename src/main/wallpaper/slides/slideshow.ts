import { hash } from 'node:crypto';
import { opendir, stat } from 'node:fs/promises';
import type { SettingValues } from '../../../shared/bundle-settings';
import type { CanPlay } from '../../../shared/conversion';
import { CodedError } from '../../../shared/errors';
import { Queue } from '../../../shared/queue';
import { SLIDES_FOLDER, type SlideAnswer, type SlideCall } from '../../../shared/slides';
import { pathInside } from '../../formats/slides/folder-media';
import { checkSlide, MOST_BAD_IN_A_ROW, type SlideType } from '../../formats/slides/usable-media';
import { placesAfter, type Place } from './slide-order';

/** A display may still be reading a video while another has moved on. */
const SLIDES_SERVED = 4;
/** A folder of bad files is left alone for so many times as long as searching it took. */
const REST_PER_SEARCH = 10;

/** Where a slideshow has got to. It outlasts the page, and Oddshell too. */
export interface Progress extends Place, SlideType {
  /** The file's size and time when it was checked. */
  stamp: string;
  shownAtMs: number;
}

export interface ProgressStore {
  read(): Progress | undefined;
  write(progress: Progress): void;
}

/** One folder's slideshow, for every page that shows it. It only ever reads the folder. */
export class Slideshow {
  #progress?: Progress;
  /** The last search met only bad files. The next goes on from where it stopped. */
  #setback?: { error: CodedError; tried?: Place; untilMs: number };
  /** Names in the folder, by the file that a page was told to ask for. */
  readonly #served = new Map<string, string>();
  readonly #turns = new Queue();

  constructor(
    private readonly folder: string,
    private readonly store: ProgressStore,
    private readonly canPlay: CanPlay,
  ) {
    this.#progress = store.read();
  }

  /** In turn, so that two displays that ask at once move it on by one. */
  answer(call: SlideCall, settings: SettingValues): Promise<SlideAnswer> {
    return this.#turns.run(() => this.#answer(call, settings));
  }

  async pathOf(file: string): Promise<string | undefined> {
    const name = this.#served.get(file);
    return name && pathInside(this.folder, name);
  }

  async #answer({ over, isResting }: SlideCall, settings: SettingValues): Promise<SlideAnswer> {
    const playsOnce = ({ kind }: Progress): boolean =>
      kind === 'video' && settings.videos === 'once';
    const dueInMs = (shown: Progress): number | undefined => {
      if (isResting || playsOnce(shown)) return undefined;
      // The clock may have been put back.
      return Number(settings.interval) * 1000 - Math.abs(Date.now() - shown.shownAtMs);
    };
    const last = this.#progress;
    const stays =
      last &&
      fileOf(last) !== over &&
      (dueInMs(last) ?? Infinity) > 0 &&
      (await this.#find(last.name))?.stamp === last.stamp;
    const shown = stays ? last : await this.#advance(settings.shuffle === true);
    const file = this.#serve(shown);
    return {
      slides: [{ file, kind: shown.kind, opacity: 1, playsOnce: playsOnce(shown) }],
      dueInMs: dueInMs(shown),
    };
  }

  async #advance(isShuffled: boolean): Promise<Progress> {
    await this.#assertReadable();
    const startedMs = performance.now();
    if (this.#setback && startedMs < this.#setback.untilMs) throw this.#setback.error;
    let tried = this.#setback?.tried ?? this.#progress;
    this.#setback = undefined;
    const reasons: string[] = [];
    for await (const place of placesAfter(this.folder, tried, isShuffled)) {
      tried = place;
      const found = await this.#find(place.name);
      if (!found) continue;
      const type = await checkSlide(found.file, place.name, this.canPlay);
      if (type.ok) {
        this.#progress = { ...place, ...type.value, stamp: found.stamp, shownAtMs: Date.now() };
        this.store.write(this.#progress);
        return this.#progress;
      }
      if (reasons.push(type.message) === MOST_BAD_IN_A_ROW) break;
    }
    // An unplugged disk can leave an empty folder where it was mounted.
    const cure = reasons[0] ?? 'Put pictures or videos in it, or plug in the disk that it is on.';
    const error = new CodedError(
      'unsupported_media',
      `Nothing in "${this.folder}" can be shown. ${cure}`,
    );
    const restMs = REST_PER_SEARCH * (performance.now() - startedMs);
    if (reasons.length > 0) this.#setback = { error, tried, untilMs: performance.now() + restMs };
    throw error;
  }

  async #assertReadable(): Promise<void> {
    try {
      await (await opendir(this.folder)).close();
    } catch (error) {
      const isDenied = ['EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '');
      throw new CodedError(
        'unreadable_file',
        isDenied
          ? `The folder "${this.folder}" cannot be read. Check its permissions.`
          : `The folder "${this.folder}" is not there. Plug in its disk, and the slideshow goes on. If you have moved it, add it again.`,
      );
    }
  }

  async #find(name: string): Promise<{ file: string; stamp: string } | undefined> {
    const file = await pathInside(this.folder, name);
    const stats = file ? await stat(file).catch(() => undefined) : undefined;
    return file && stats?.isFile() ? { file, stamp: `${stats.size} ${stats.mtimeMs}` } : undefined;
  }

  #serve(shown: Progress): string {
    const file = fileOf(shown);
    this.#served.delete(file);
    this.#served.set(file, shown.name);
    for (const old of [...this.#served.keys()].slice(0, -SLIDES_SERVED)) this.#served.delete(old);
    return file;
  }
}

/** Each showing of a video is a slide of its own, whereas a lone picture simply stays. */
function fileOf({ name, stamp, kind, extension, shownAtMs }: Progress): string {
  const id = hash('sha1', JSON.stringify([name, stamp, kind === 'video' && shownAtMs]));
  return `${SLIDES_FOLDER}/${id}.${extension}`;
}
