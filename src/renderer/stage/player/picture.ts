import type { PageSettings } from '../../../shared/bundle-settings';
import { CodedError } from '../../../shared/errors';
import { applyFit, type Pace, type MediaPlayer } from './player';

/** As in browsers, a frame that claims to be this short gets a tenth of a second. */
const SHORTEST_FRAME_MS = 10;
const USUAL_FRAME_MS = 100;

/** An `img` cannot be paused, so an animated picture is drawn frame by frame. */
export class PicturePlayer implements MediaPlayer {
  readonly element = Object.assign(document.createElement('div'), { className: 'player' });
  #pace?: Pace;
  #wake?: () => void;
  #isClosed = false;

  constructor(private readonly url: string) {}

  async start(): Promise<void> {
    const decoder = await animationIn(await (await fetch(this.url)).blob());
    if (decoder) await this.#animate(decoder);
    else {
      const image = Object.assign(new Image(), { src: this.url });
      // `decode()` refuses a large picture that can be shown perfectly well.
      await new Promise((loaded, failed) => {
        image.onload = loaded;
        image.onerror = () =>
          failed(new CodedError('cannot_run', 'Its picture cannot be decoded.'));
      });
      this.element.append(image);
    }
    document.body.append(this.element);
  }

  keep(pace: Pace): void {
    this.#pace = pace;
    if (!pace.isResting) this.#wake?.();
  }

  apply(settings: PageSettings): void {
    applyFit(this.element, settings);
  }

  close(): void {
    this.#isClosed = true;
    this.#wake?.();
    for (const canvas of this.element.querySelectorAll('canvas')) canvas.width = 0;
    this.element.remove();
  }

  /** Resolves at the first frame. */
  async #animate(decoder: ImageDecoder): Promise<void> {
    const canvas = this.element.appendChild(document.createElement('canvas'));
    const count = decoder.tracks.selectedTrack?.frameCount ?? 1;
    let frameIndex = 0;

    /** Passes over frames that are too short for the frame cap. Gives the time until the next. */
    const drawNext = async (): Promise<number> => {
      const budgetMs = this.#pace?.maxFps ? 1000 / this.#pace.maxFps : 0;
      let waitMs = 0;
      do {
        const { image } = await decoder.decode({ frameIndex });
        frameIndex = (frameIndex + 1) % count;
        if (waitMs === 0) {
          Object.assign(canvas, { width: image.displayWidth, height: image.displayHeight });
          canvas.getContext('2d')?.drawImage(image, 0, 0);
        }
        const frameMs = (image.duration ?? 0) / 1000;
        waitMs += frameMs > SHORTEST_FRAME_MS ? frameMs : USUAL_FRAME_MS;
        image.close();
      } while (waitMs < budgetMs);
      return waitMs;
    };

    const loop = async (firstMs: number): Promise<void> => {
      for (let dueMs = performance.now() + firstMs; ;) {
        await new Promise((due) => setTimeout(due, dueMs - performance.now()));
        if (this.#pace?.isResting && !this.#isClosed)
          await new Promise<void>((wake) => (this.#wake = wake));
        if (this.#isClosed) break;
        dueMs = Math.max(dueMs, performance.now() - SHORTEST_FRAME_MS) + (await drawNext());
      }
      decoder.close();
    };
    void loop(await drawNext());
  }
}

async function animationIn(file: Blob): Promise<ImageDecoder | undefined> {
  if (file.type === 'image/jpeg' || !(await ImageDecoder.isTypeSupported(file.type)))
    return undefined;
  const decoder = new ImageDecoder({ type: file.type, data: await file.arrayBuffer() });
  // A file whose name belies its type fails here, and an `img` goes by its contents.
  await decoder.tracks.ready.catch(() => undefined);
  if ((decoder.tracks.selectedTrack?.frameCount ?? 0) > 1) return decoder;
  decoder.close();
  return undefined;
}
