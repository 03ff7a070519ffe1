const THUMBNAIL = { width: 256, height: 144 };

/**
 * The scene's still wallpaper, at the size of the window. As a CSS background or an `img`, each one
 * would stay decoded in Chromium's cache, which grows to 500 MB as scenes are swapped.
 */
export class Still {
  canvas = document.body.appendChild(document.createElement('canvas'));
  /** Changes whenever the pixels do. */
  version = 0;
  #color = 'black';
  #wanted?: { url: string; size: string; painted: Promise<void> };
  /** Once wanted back it stays, so that a backdrop that sways does not have it decoded over and over. */
  #pixels: 'whole' | 'dropped' | 'wantedBack' = 'whole';

  /**
   * In software an ordinary canvas is copied into tiles, which the compositor keeps long after the
   * scene has covered them: 17 MB at full HD. A direct one has none.
   */
  constructor(private isDirect = false) {}

  /** With no arguments, it fits the same picture to the window again. */
  show(url = this.#wanted?.url ?? '', fallbackColor = this.#color): Promise<void> {
    this.#color = fallbackColor;
    const width = Math.round((innerWidth || screen.width) * devicePixelRatio);
    const height = Math.round((innerHeight || screen.height) * devicePixelRatio);
    const size = `${width}x${height}`;
    if (this.#wanted?.url !== url || this.#wanted.size !== size) {
      if (this.#wanted?.url !== url) this.#pixels = 'whole';
      const painted = decode(url).then((picture) => {
        if (this.#wanted?.painted === painted) this.#paint(picture, width, height);
        if (picture instanceof ImageBitmap) picture.close();
      });
      this.#wanted = { url, size, painted };
    }
    return this.#wanted.painted;
  }

  /** A scene's own backdrop mostly hides it, and then it keeps only a thumbnail to come back from. */
  setCovered(isCovered: boolean): void {
    const { canvas } = this;
    if (canvas.hidden !== isCovered) canvas.hidden = isCovered;
    if (!this.#wanted) return;
    if (isCovered && this.#pixels === 'whole') {
      const { width, height } = THUMBNAIL;
      const thumbnail = new OffscreenCanvas(width, height);
      thumbnail.getContext('2d')?.drawImage(canvas, 0, 0, width, height);
      Object.assign(canvas, THUMBNAIL).getContext('2d')?.drawImage(thumbnail, 0, 0);
      this.#pixels = 'dropped';
    } else if (!isCovered && this.#pixels === 'dropped') {
      this.#pixels = 'wantedBack';
      this.#wanted.size = '';
      void this.show();
    }
  }

  /** Each picture on a hidden direct canvas stays in shared memory, waiting for a turn on the screen. */
  #makeOrdinary(): void {
    const ordinary = Object.assign(document.createElement('canvas'), { hidden: true });
    this.canvas.replaceWith(ordinary);
    this.canvas = ordinary;
    this.isDirect = false;
  }

  #paint(picture: Picture | undefined, width: number, height: number): void {
    if (this.isDirect && this.canvas.hidden) this.#makeOrdinary();
    const context = Object.assign(this.canvas, { width, height }).getContext('2d', {
      alpha: false,
      desynchronized: this.isDirect,
    });
    this.version += 1;
    if (this.#pixels === 'dropped') this.#pixels = 'whole';
    if (!context) return;
    context.fillStyle = this.#color;
    context.fillRect(0, 0, width, height);
    if (!picture) return;
    const scale = Math.max(width / picture.width, height / picture.height);
    context.setTransform(scale, 0, 0, scale, width / 2, height / 2);
    context.drawImage(picture, -picture.width / 2, -picture.height / 2);
  }
}

type Picture = ImageBitmap | HTMLImageElement;

/** Nothing if it is no picture, which leaves the scene's fallback colour to show. */
async function decode(url: string): Promise<Picture | undefined> {
  try {
    const file = await (await fetch(url)).blob();
    if (file.type !== 'image/svg+xml') return await createImageBitmap(file);
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    return image;
  } catch {
    return undefined;
  }
}
