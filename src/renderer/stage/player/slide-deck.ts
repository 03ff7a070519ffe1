import type { PageSettings } from '../../../shared/bundle-settings';
import { within } from '../../../shared/deadline';
import type { Slide } from '../../../shared/slides';
import { collectGarbage } from '../collect-garbage';
import { PicturePlayer } from './picture';
import type { MediaPlayer, Pace } from './player';
import { VideoPlayer } from './video';

const FADE_MS = 700;

/** A stack of pictures and videos, each in a player of its own, that fades from one set to the next. */
export class SlideDeck {
  readonly element = Object.assign(document.createElement('div'), { className: 'slides' });
  /** By file. */
  readonly #players = new Map<string, MediaPlayer>();
  #pace?: Pace;
  #settings?: PageSettings;

  constructor(
    private readonly urlOf: (file: string) => string,
    private readonly onOver: (file: string) => void,
  ) {}

  /** If one of them cannot be decoded it rejects, and what was showing stays. */
  async show(slides: Slide[]): Promise<void> {
    const isInstant = this.#players.size === 0 || this.#pace?.isResting;
    const fades: Promise<unknown>[] = [];
    for (const slide of slides) {
      const player = this.#players.get(slide.file) ?? (await this.#open(slide));
      player.loop?.(!slide.playsOnce);
      const { style } = player.element;
      const opacity = [style.opacity, String(slide.opacity)] as [string, string];
      style.opacity = opacity[1];
      // A small step of a slow blend is not worth a second of drawing.
      if (!isInstant && Math.abs(slide.opacity - Number(opacity[0])) > 0.05)
        fades.push(player.element.animate({ opacity }, FADE_MS).finished);
    }
    // A page that is hidden draws no frames, and so finishes no animation.
    await within(2 * FADE_MS, Promise.allSettled(fades));
    for (const [file, player] of this.#players) {
      const at = slides.findIndex((slide) => slide.file === file);
      if (at >= 0) player.element.style.zIndex = String(at - slides.length);
      else this.#close(file, player);
    }
  }

  keep(pace: Pace): void {
    this.#pace = pace;
    for (const player of this.#players.values()) player.keep(pace);
  }

  apply(settings: PageSettings): void {
    this.#settings = settings;
    for (const player of this.#players.values()) player.apply(settings, []);
  }

  /** It starts unseen, above the others. */
  async #open({ file, kind }: Slide): Promise<MediaPlayer> {
    const url = this.urlOf(file);
    const player: MediaPlayer =
      kind === 'video'
        ? new VideoPlayer(url, () => this.onOver(file))
        : new PicturePlayer(url, true);
    this.#players.set(file, player);
    player.element.style.opacity = '0';
    if (this.#settings) player.apply(this.#settings, []);
    if (this.#pace) player.keep(this.#pace);
    try {
      await player.start();
    } catch (error) {
      this.#close(file, player);
      throw error;
    }
    this.element.append(player.element);
    return player;
  }

  #close(file: string, player: MediaPlayer): void {
    this.#players.delete(file);
    player.close();
    // A file's bytes are freed only by a collection, which so quiet a page would seldom have.
    setTimeout(collectGarbage);
  }
}
