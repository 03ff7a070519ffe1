import { goToTellingFrame } from './telling-frame';

/** As in browsers, a frame that claims to be this short gets a tenth of a second. */
const SHORTEST_FRAME_MS = 10;
const USUAL_FRAME_MS = 100;

export interface Tempo {
  isResting: boolean;
  maxFps: number | null;
  speed: number;
}

/** An `img` cannot be paused, so an animated picture is drawn frame by frame. */
export class Animation {
  readonly canvas = document.createElement('canvas');
  #tempo: Tempo = { isResting: false, maxFps: null, speed: 1 };
  #nextFrame = 0;
  #wake?: () => void;
  #isClosed = false;

  private constructor(
    private readonly decoder: ImageDecoder,
    private readonly frameCount: number,
  ) {}

  /** Nothing if the picture has only one frame. */
  static async of(file: Blob): Promise<Animation | undefined> {
    if (file.type === 'image/jpeg' || !(await ImageDecoder.isTypeSupported(file.type)))
      return undefined;
    const decoder = new ImageDecoder({ type: file.type, data: await file.arrayBuffer() });
    // An `img` may still make something of a file that fails here.
    await decoder.tracks.ready.catch(() => undefined);
    const frameCount = decoder.tracks.selectedTrack?.frameCount ?? 0;
    if (frameCount > 1) return new Animation(decoder, frameCount);
    decoder.close();
    return undefined;
  }

  /** Resolves at the first frame. */
  async start(onFrame: () => void): Promise<void> {
    const firstMs = await this.#drawNext();
    if (this.#tempo.isResting) {
      await goToTellingFrame(this.canvas, (moment = 0) => {
        this.#nextFrame = Math.floor(moment * this.frameCount);
        return this.#drawNext();
      });
    }
    void this.#loop(firstMs, onFrame);
  }

  keep(tempo: Tempo): void {
    this.#tempo = tempo;
    if (!tempo.isResting) this.#wake?.();
  }

  close(): void {
    this.#isClosed = true;
    this.#wake?.();
  }

  async #loop(firstMs: number, onFrame: () => void): Promise<void> {
    for (let dueMs = performance.now() + firstMs; ;) {
      await new Promise((due) => setTimeout(due, dueMs - performance.now()));
      if (this.#tempo.isResting && !this.#isClosed)
        await new Promise<void>((wake) => (this.#wake = wake));
      if (this.#isClosed) break;
      dueMs = Math.max(dueMs, performance.now() - SHORTEST_FRAME_MS) + (await this.#drawNext());
      onFrame();
    }
    this.decoder.close();
  }

  /** Passes over frames that are too short for the frame cap. Gives the time until the next. */
  async #drawNext(): Promise<number> {
    const { maxFps, speed } = this.#tempo;
    const budgetMs = maxFps ? 1000 / maxFps : 0;
    let waitMs = 0;
    do {
      const { image } = await this.decoder.decode({ frameIndex: this.#nextFrame });
      this.#nextFrame = (this.#nextFrame + 1) % this.frameCount;
      if (waitMs === 0) {
        Object.assign(this.canvas, { width: image.displayWidth, height: image.displayHeight });
        this.canvas.getContext('2d')?.drawImage(image, 0, 0);
      }
      const frameMs = (image.duration ?? 0) / 1000;
      waitMs += (frameMs > SHORTEST_FRAME_MS ? frameMs : USUAL_FRAME_MS) / speed;
      image.close();
    } while (waitMs < budgetMs);
    return waitMs;
  }
}
