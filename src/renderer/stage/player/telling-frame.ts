// Many videos fade in from black, which makes a poor still.

/** As parts of its length, after the frame that it is on. */
const MOMENTS = [0.1, 0.25, 0.5, 0.75, 0.9];
const SAMPLE = { width: 32, height: 18 };
/** In levels out of 255. A frame with this much contrast will do, and a later one must beat it by a margin. */
const ENOUGH = 20;
const MARGIN = 4;

/**
 * Leaves a video or an animation on a frame that shows something, or else on the best that it tried.
 * `goTo` takes a part of its length, or nothing for where it was.
 */
export async function goToTellingFrame(
  shown: CanvasImageSource,
  goTo: (moment?: number) => Promise<unknown>,
): Promise<void> {
  let best: { score: number; moment?: number } = { score: scoreOf(shown) };
  for (const moment of MOMENTS) {
    if (best.score >= ENOUGH) return;
    await goTo(moment);
    const score = scoreOf(shown);
    if (score >= ENOUGH || score > best.score + MARGIN) best = { score, moment };
  }
  if (best.moment !== MOMENTS.at(-1)) await goTo(best.moment);
}

/** Its contrast, and a little for its brightness, so that any flat colour beats black. */
function scoreOf(shown: CanvasImageSource): number {
  const pixels = samplePixels(shown);
  let [brightness, variance] = [0, 0];
  for (const channel of [0, 1, 2]) {
    const levels = pixels.map((pixel) => pixel[channel] ?? 0);
    const mean = levels.reduce((total, level) => total + level) / levels.length;
    const squares = levels.reduce((total, level) => total + (level - mean) ** 2, 0);
    [brightness, variance] = [
      Math.max(brightness, mean),
      Math.max(variance, squares / levels.length),
    ];
  }
  return Math.sqrt(variance) + brightness / 25;
}

/** A coarse grid of its pixels, each as red, green, blue and alpha. */
export function samplePixels(shown: CanvasImageSource): Uint8ClampedArray[] {
  const { width, height } = SAMPLE;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return [];
  context.drawImage(shown, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return Array.from({ length: width * height }, (_, at) => data.subarray(4 * at, 4 * at + 4));
}
