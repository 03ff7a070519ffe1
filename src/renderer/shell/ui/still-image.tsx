import type { JSX } from 'preact';
import { useWhenSeen } from './when-seen';

const SIDE_PX = 160;
const firstFrames = new Map<string, Promise<ImageBitmap>>();

/** Published icons are 1024-pixel animations, and a desktop of them would keep a core busy. */
export function StillImage({ src }: { src: string }): JSX.Element {
  const canvas = useWhenSeen<HTMLCanvasElement>((element) => {
    // A picture that will not load leaves its tile empty.
    firstFrameOf(src).then((frame) => paint(element, frame), console.warn);
  }, src);
  return <canvas key={src} ref={canvas} width={SIDE_PX} height={SIDE_PX} />;
}

function firstFrameOf(src: string): Promise<ImageBitmap> {
  const frame = firstFrames.get(src) ?? decode(src);
  firstFrames.set(src, frame);
  return frame;
}

async function decode(src: string): Promise<ImageBitmap> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const longerSide = image.width > image.height ? 'resizeWidth' : 'resizeHeight';
  return createImageBitmap(image, { [longerSide]: SIDE_PX, resizeQuality: 'medium' });
}

function paint(canvas: HTMLCanvasElement, frame: ImageBitmap): void {
  canvas
    .getContext('2d')
    ?.drawImage(frame, (SIDE_PX - frame.width) / 2, (SIDE_PX - frame.height) / 2);
}
