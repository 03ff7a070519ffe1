import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Extensions } from 'x11';
import type { Unsubscribe } from '../../../shared/emitter';
import type { Size } from '../../../shared/geometry';
import { ask, type Connection } from '../x11/connection';
import type { UnseenWindow } from '../x11/unseen-window';
import { emptyBitmap, PIXELS_OFFSET } from './bitmap';
import { framesFolder } from './settings';

const X_IMAGE = { allPlanes: 0xffffffff, wholePixels: 2 };
/** Plasma has the time of two frames to read one, before that is written over. */
const FILE_COUNT = 3;

/**
 * Pictures in memory, which the X server writes a window into in turn. No pixel passes through us.
 * Frames.qml says how the plugin learns of each.
 */
export class FrameFiles {
  readonly #folder: string;
  readonly #segments: number[];
  readonly #stop: Unsubscribe;
  #frame = 0;
  #isOutdated = false;
  #isCopying = false;
  #isDestroyed = false;

  constructor(
    x: Connection,
    private readonly memory: Extensions['shm'],
    private readonly window: UnseenWindow,
    private readonly size: Size,
    onFailed: (error: Error) => void,
  ) {
    mkdirSync(framesFolder(), { recursive: true, mode: 0o700 });
    this.#folder = mkdtempSync(framesFolder() + path.sep);
    this.#segments = Array.from({ length: FILE_COUNT }, (_, index) => {
      const file = path.join(this.#folder, `${index}.bmp`);
      writeFileSync(file, emptyBitmap(size));
      const [segment, fd] = [x.client.AllocID(), openSync(file, 'r+')];
      memory.AttachFd(segment, fd, false);
      closeSync(fd);
      return segment;
    });
    writeFileSync(this.#markerOf(0), '');
    const update = (): void => void this.#update().catch(onFailed);
    this.#stop = window.drawn.on(update);
    update();
  }

  get address(): string {
    return pathToFileURL(this.#folder).href;
  }

  hasSize({ width, height }: Size): boolean {
    return width === this.size.width && height === this.size.height;
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#stop();
    for (const segment of this.#segments) this.memory.Detach(segment);
    rmSync(this.#folder, { recursive: true, force: true });
  }

  /** What is drawn during a copy is taken by one more. */
  async #update(): Promise<void> {
    this.#isOutdated = true;
    if (this.#isCopying) return;
    this.#isCopying = true;
    while (this.#isOutdated && !this.#isDestroyed) {
      this.#isOutdated = false;
      if (await this.#copyTo(this.#frame + 1))
        renameSync(this.#markerOf(this.#frame), this.#markerOf(++this.#frame));
    }
    this.#isCopying = false;
  }

  /** A window cannot be read while it is unmapped, or has yet to take its size. It then draws again. */
  async #copyTo(frame: number): Promise<boolean> {
    const { width, height } = this.size;
    const image = [0, 0, width, height, X_IMAGE.allPlanes, X_IMAGE.wholePixels] as const;
    const segment = this.#segments[frame % FILE_COUNT] ?? 0;
    const copied = this.window.withPixmap((pixmap) =>
      ask((reply) => this.memory.GetImage(pixmap, ...image, segment, PIXELS_OFFSET, reply)),
    );
    return copied.then(
      () => !this.#isDestroyed,
      () => false,
    );
  }

  #markerOf(frame: number): string {
    return path.join(this.#folder, `${frame % FILE_COUNT}-${frame}.latest`);
  }
}
