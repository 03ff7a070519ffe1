import { CROSSFADE_MS } from '../../shared/crossfade';

/**
 * Covers the stage with a copy of what it shows, and fades that out. Quick swaps share one canvas,
 * since Chromium keeps each one's screenfuls of shared memory for some seconds after it has gone.
 */
export class Crossfade {
  #copy?: HTMLCanvasElement;
  #fading?: Animation;

  hold(layers: HTMLCanvasElement[]): void {
    // What is left of a fade under way stays in the picture.
    const left = this.#copy ? Number(getComputedStyle(this.#copy).opacity) : 0;
    if (this.#fading) this.#fading.onfinish = null;
    this.#fading?.cancel();
    const copy = (this.#copy ??= document.body.appendChild(
      Object.assign(document.createElement('canvas'), {
        width: innerWidth || 1,
        height: innerHeight || 1,
      }),
    ));
    const pen = copy.getContext('2d', { alpha: false });
    if (!pen) return;
    pen.globalAlpha = 1 - left;
    for (const layer of layers.filter(({ hidden }) => !hidden))
      pen.drawImage(layer, 0, 0, copy.width, copy.height);
  }

  reveal(isInstant: boolean): void {
    const copy = this.#copy;
    if (!copy) return;
    this.#fading = copy.animate({ opacity: [1, 0] }, isInstant ? 0 : CROSSFADE_MS);
    this.#fading.onfinish = () => {
      this.#copy = undefined;
      copy.remove();
      // Frees its pixels now, not at some later collection.
      copy.width = 0;
    };
  }
}
