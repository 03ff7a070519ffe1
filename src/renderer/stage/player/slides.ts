import type { BundleOf } from '../../../shared/bundle';
import type { PageSettings } from '../../../shared/bundle-settings';
import { messageOf, unwrap, type Outcome } from '../../../shared/errors';
import { Queue } from '../../../shared/queue';
import { NEXT_SLIDE, type Slide, type SlideAnswer, type SlideCall } from '../../../shared/slides';
import { fileUrl, SLIDES_PATH } from '../../../shared/urls';
import { tellShell } from '../../frame/shell-link';
import type { Pace, Player } from './player';
import { SlideDeck } from './slide-deck';
import './slides.css';

/** How soon it notices a deleted file, a disk that is back, or dark mode. */
const ASK_EVERY_MS = 3000;
/** Files that passed the main process's checks and still do not decode, before it says so. */
const MOST_FAILURES = 10;

/** Shows whatever the main process says is due: a folder's slide, or a timed wallpaper's picture. */
export class SlidesPlayer implements Player {
  readonly #deck: SlideDeck;
  readonly element: HTMLElement;
  readonly #caption = Object.assign(document.createElement('p'), { className: 'slides-trouble' });
  readonly #turns = new Queue();
  #pace?: Pace;
  #shown?: Slide;
  #over?: string;
  #failures = 0;
  #timer?: number;

  constructor(scene: BundleOf<'scene'>) {
    this.#deck = new SlideDeck(
      (file) => fileUrl(scene, file),
      (file) => this.#askAgain(file),
    );
    this.element = this.#deck.element;
    this.element.append(this.#caption);
  }

  async start(): Promise<void> {
    document.body.append(this.element);
    await this.#turns.run(() => this.#follow());
  }

  keep(pace: Pace): void {
    const wasPaused = this.#pace?.paused;
    this.#pace = pace;
    this.#deck.keep(pace);
    if (pace.paused) clearTimeout(this.#timer);
    else if (wasPaused) this.#askAgain();
  }

  apply(settings: PageSettings, pressed: string[]): void {
    this.#deck.apply(settings);
    this.#askAgain(pressed.includes(NEXT_SLIDE) ? this.#shown?.file : undefined);
  }

  /** Not before it has started, nor once it has been stopped. */
  #askAgain(over?: string): void {
    if (this.element.isConnected) void this.#turns.run(() => this.#follow(over));
  }

  async #follow(over = this.#over): Promise<void> {
    // It is kept until another slide has taken its place.
    this.#over = over;
    clearTimeout(this.#timer);
    let waitMs = ASK_EVERY_MS;
    try {
      waitMs = Math.min(waitMs, await this.#showWhatIsDue());
      this.#explain('');
    } catch (error) {
      // The last picture stays meanwhile.
      this.#explain(messageOf(error));
    }
    if (!this.#pace?.paused) this.#timer = window.setTimeout(() => this.#askAgain(), waitMs);
  }

  /** Gives the time until the next change. */
  async #showWhatIsDue(): Promise<number> {
    for (;;) {
      const isResting = this.#pace?.isResting ?? false;
      const { slides, dueInMs = Infinity } = await ask({ over: this.#over, isResting });
      const dueAtMs = performance.now() + dueInMs;
      const slide = slides.at(-1);
      try {
        await this.#deck.show(slides);
        [this.#shown, this.#over, this.#failures] = [slide, undefined, 0];
        return dueAtMs - performance.now();
      } catch (error) {
        this.#over = slide?.file;
        if (++this.#failures >= MOST_FAILURES) throw error;
      }
    }
  }

  #explain(message: string): void {
    if (message === this.#caption.textContent) return;
    this.#caption.textContent = message;
    tellShell({ oddshell: 'trouble', message });
  }
}

async function ask(call: SlideCall): Promise<SlideAnswer> {
  const response = await fetch(SLIDES_PATH, { method: 'POST', body: JSON.stringify(call) });
  if (!response.ok) throw new Error(await response.text());
  return unwrap((await response.json()) as Outcome<SlideAnswer>);
}
