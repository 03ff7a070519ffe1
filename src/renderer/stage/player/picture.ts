import type { PageSettings } from '../../../shared/bundle-settings';
import { CodedError } from '../../../shared/errors';
import { mediaSettingsIn } from '../../../shared/media-settings';
import { Animation } from './animation';
import { MediaFrame, sizeOf } from './media-frame';
import { photoCanvas } from './photo-canvas';
import type { MediaPlayer, Pace } from './player';
import { samplePixels } from './telling-frame';

const MOVES = /<(animate|set\b)|@keyframes/;
/** Out of 255. Ink that is no brighter would be lost on black. */
const DARK_INK = 48;

/** Shows the picture at any address of the page's origin, whatever its name says that it is. */
export class PicturePlayer implements MediaPlayer {
  readonly #frame = new MediaFrame();
  readonly element = this.#frame.element;
  readonly #closing = new AbortController();
  #settings = mediaSettingsIn({});
  #pace: Pick<Pace, 'isResting' | 'maxFps'> = { isResting: false, maxFps: null };
  #animation?: Animation;
  #movingSvg?: HTMLImageElement;
  #slide?: Blob;

  /** `isSlide` if it is one of many that the page will show. */
  constructor(
    private readonly url: string,
    private readonly isSlide = false,
  ) {}

  async start(): Promise<void> {
    const { fetchPicture } = await import('./picture-file');
    const file = await fetchPicture(this.url, this.#closing.signal);
    this.#animation = await Animation.of(file);
    if (this.#animation) {
      this.#follow();
      await this.#animation.start(() => this.#frame.followFrame());
      this.#frame.show(this.#animation.canvas);
    } else if (this.isSlide && file.type !== 'image/svg+xml') {
      await this.#drawSlide((this.#slide = file));
    } else {
      const image = await imageOf(file);
      if (file.type === 'image/svg+xml') {
        image.classList.toggle('dark-ink', isDarkInk(image));
        if (MOVES.test(await file.text())) this.#movingSvg = image;
      }
      this.#frame.show(image);
      this.#follow();
    }
    document.body.append(this.element);
  }

  keep(pace: Pace): void {
    this.#pace = pace;
    this.#follow();
  }

  apply({ values }: PageSettings): void {
    const before = this.#settings;
    this.#settings = mediaSettingsIn(values);
    if (this.#slide && before.fit !== this.#settings.fit) void this.#drawSlide(this.#slide);
    this.#frame.apply(this.#settings);
    this.#follow();
  }

  close(): void {
    this.#closing.abort();
    this.#animation?.close();
    this.#frame.close();
  }

  async #drawSlide(file: Blob): Promise<void> {
    const { fit } = this.#settings;
    const canvas = await photoCanvas(file, fit === 'centre').catch(() => {
      throw undecodable();
    });
    if (fit === this.#settings.fit) this.#frame.show(canvas);
  }

  #follow(): void {
    const { isResting, maxFps } = this.#pace;
    this.#animation?.keep({ isResting, maxFps, speed: this.#settings.speed });
    // An SVG's animation stops only while it is off the page.
    const svg = this.#movingSvg;
    if (svg) this.#frame.show(isResting ? copyOf(svg, this.#settings.fit === 'centre') : svg);
  }
}

const undecodable = (): CodedError =>
  new CodedError('cannot_run', 'Its picture cannot be decoded.');

async function imageOf(file: Blob): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  // `decode()` refuses a large picture that can be shown perfectly well.
  await new Promise((loaded, failed) => {
    image.onload = loaded;
    image.onerror = () => failed(undecodable());
  }).finally(() => URL.revokeObjectURL(image.src));
  return image;
}

/** A drawing in black on nothing, which was made for white paper. */
function isDarkInk(image: HTMLImageElement): boolean {
  return samplePixels(image).every(
    ([red = 0, green = 0, blue = 0]) => Math.max(red, green, blue) <= DARK_INK,
  );
}

/** Sharp on this window, unless it is to keep its own size. */
function copyOf(svg: HTMLImageElement, keepsSize: boolean): HTMLCanvasElement {
  const { width, height } = sizeOf(svg);
  const scale = keepsSize
    ? 1
    : devicePixelRatio * Math.max(innerWidth / width, innerHeight / height);
  const canvas = Object.assign(document.createElement('canvas'), {
    className: svg.className,
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
  });
  canvas.getContext('2d')?.drawImage(svg, 0, 0, canvas.width, canvas.height);
  return canvas;
}
