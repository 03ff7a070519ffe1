/**
 * A picture with no more pixels than it takes to fill the display. As an `img`, each slide would stay
 * decoded in Chromium's cache, which grows to 500 MB.
 */
export async function photoCanvas(file: Blob, keepsSize: boolean): Promise<HTMLCanvasElement> {
  const whole = await createImageBitmap(file);
  const toFill = Math.max(
    Math.max(innerWidth, screen.width) / whole.width,
    Math.max(innerHeight, screen.height) / whole.height,
  );
  const scale = keepsSize ? 1 : Math.min(1, toFill * devicePixelRatio);
  const [width, height] = [Math.ceil(whole.width * scale), Math.ceil(whole.height * scale)];
  const fitted = await createImageBitmap(whole, {
    resizeWidth: width,
    resizeHeight: height,
    resizeQuality: 'high',
  }).finally(() => whole.close());
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(fitted, 0, 0);
  fitted.close();
  return canvas;
}
