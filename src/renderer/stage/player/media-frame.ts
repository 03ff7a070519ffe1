import type { Size } from '../../../shared/geometry';
import type { MediaSettings } from '../../../shared/media-settings';
import './media-frame.css';

export type Visible = HTMLImageElement | HTMLCanvasElement | HTMLVideoElement;

/** The fill is blurred at this size and stretched. Blurring a whole screen costs a core without a GPU. */
const FILL = { width: 96, blurPx: 3, everyMs: 200 };

/** Lays out a picture or a video as its settings say. The style sheet does most of it. */
export class MediaFrame {
  readonly element = Object.assign(document.createElement('div'), { className: 'player media' });
  readonly #fill = Object.assign(document.createElement('canvas'), { className: 'fill' });
  #shown?: Visible;
  #hasFill = false;
  #filledAtMs = -Infinity;

  show(shown: Visible): void {
    this.#shown = shown;
    this.element.replaceChildren(this.#fill, shown);
    this.#drawFill();
  }

  apply({ fit, cropX, cropY, blurredFill, brightness, sharpPixels }: MediaSettings): void {
    const { dataset, style, classList } = this.element;
    dataset.fit = fit;
    classList.toggle('sharp', sharpPixels);
    classList.toggle('dimmed', brightness < 100);
    classList.toggle('brightened', brightness > 100);
    style.setProperty('--brightness', String(brightness / 100));
    style.setProperty('--crop', `${cropX}% ${cropY}%`);
    this.#hasFill = blurredFill && fit !== 'fill';
    this.#drawFill();
  }

  get hasFill(): boolean {
    return this.#hasFill;
  }

  /** For each new frame of what is shown. */
  followFrame(): void {
    if (performance.now() - this.#filledAtMs >= FILL.everyMs) this.#drawFill();
  }

  close(): void {
    for (const canvas of this.element.querySelectorAll('canvas')) canvas.width = 0;
    this.element.remove();
  }

  #drawFill(): void {
    const fill = this.#fill;
    fill.hidden = !this.#hasFill;
    if (!this.#hasFill || !this.#shown) return;
    this.#filledAtMs = performance.now();
    const { width, height } = sizeOf(this.#shown);
    const scale = FILL.width / Math.max(width, height);
    const small = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
    small.getContext('2d')?.drawImage(this.#shown, 0, 0, small.width, small.height);
    Object.assign(fill, { width: small.width, height: small.height });
    const context = fill.getContext('2d');
    if (!context) return;
    // A blur fades out at the edges, where the sharp copy beneath it keeps them from going black.
    for (const filter of ['none', `blur(${FILL.blurPx}px)`, `blur(${FILL.blurPx}px)`]) {
      context.filter = filter;
      context.drawImage(small, 0, 0);
    }
  }
}

export function sizeOf(shown: Visible): Size {
  if (shown instanceof HTMLVideoElement)
    return { width: shown.videoWidth, height: shown.videoHeight };
  if (shown instanceof HTMLCanvasElement) return shown;
  return { width: shown.naturalWidth, height: shown.naturalHeight };
}
