// Draws an app's icon as the shell shows it, for the system's list of applications.
import { looksPale } from '../frame/paleness';

const SIZE_PX = 256;
const CORNER_PX = 61;

const token = (name: string): string =>
  getComputedStyle(document.body).getPropertyValue(`--${name}`);

/**
 * Gives a PNG, in base64. An app with no picture that decodes gets its initial. `hasTile` is for a
 * picture with a background of its own.
 */
async function drawIcon(src: string | null, name: string, hasTile: boolean): Promise<string> {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: SIZE_PX,
    height: SIZE_PX,
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('There is no canvas to draw the icon on.');
  const fillWith = (color: string): void => {
    context.fillStyle = token(color);
    context.fill();
  };
  context.roundRect(0, 0, SIZE_PX, SIZE_PX, CORNER_PX);
  context.clip();

  const image = Object.assign(new Image(), { src });
  if (
    src &&
    (await image.decode().then(
      () => true,
      () => false,
    ))
  ) {
    if (!hasTile && src.startsWith('data:image/svg'))
      fillWith((await looksPale(src)) ? 'surface-raised' : 'cream');
    const scale = SIZE_PX / Math.max(image.width, image.height);
    const [width, height] = [image.width * scale, image.height * scale];
    context.drawImage(image, (SIZE_PX - width) / 2, (SIZE_PX - height) / 2, width, height);
  } else {
    fillWith('violet');
    const font = `600 ${SIZE_PX * 0.55}px ${token('font')}`;
    Object.assign(context, {
      font,
      fillStyle: token('cream'),
      textAlign: 'center',
      textBaseline: 'middle',
    });
    context.fillText(Array.from(name)[0] ?? '', SIZE_PX / 2, SIZE_PX * 0.54);
  }
  return canvas.toDataURL().replace(/^.*,/, '');
}

Object.assign(window, { drawIcon });
