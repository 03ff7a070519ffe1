// Draws a photo's preview, for a fraction of what it costs to open a stage for it.
import type { Size } from '../../shared/geometry';

/** Gives a JPEG, in base64. `quality` is out of 100. */
async function drawThumbnail(src: string, size: Size, quality: number): Promise<string> {
  const image = Object.assign(new Image(), { src });
  // Not `decode()`: left until it is drawn, a JPEG is decoded at no more than the size that is needed.
  await new Promise((loaded, failed) => {
    image.onload = loaded;
    image.onerror = () => failed(new Error('It cannot be decoded.'));
  });
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  if (!context) throw new Error('There is no canvas to draw it on.');
  const scale = Math.max(size.width / image.width, size.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, (size.width - width) / 2, (size.height - height) / 2, width, height);
  return canvas.toDataURL('image/jpeg', quality / 100).replace(/^.*,/, '');
}

Object.assign(window, { drawThumbnail });
