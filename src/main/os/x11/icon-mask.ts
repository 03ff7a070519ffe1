import type { Rect } from '../../../shared/geometry';
import { ask, type Connection } from './connection';

const GC_FUNCTION = { copy: 3, andInverted: 4, xor: 6 };
const COLOR_PLANES = 24;
const WHOLE_PIXELS = 2;
const WITH_CHILDREN = 1;

/** A picture as four bytes a pixel, blue first. */
export type Pixels = Buffer;

/**
 * A bitmap of where a desktop's window shows nothing but a picture that we know. All the rest is its
 * icons and their labels. The X server does the comparing, so no frame passes through us.
 */
export class IconMask {
  readonly bitmap: number;
  readonly #picture: number;
  readonly #difference: number;
  readonly #contexts: Record<'copy' | 'xor' | 'fill' | 'clear', number>;

  /** `area` is the part of `window` that the picture fills. */
  constructor(
    private readonly x: Connection,
    private readonly window: number,
    private readonly depth: number,
    private readonly area: Rect,
  ) {
    const { client } = x;
    const pixmap = (bits: number): number => {
      const id = client.AllocID();
      client.CreatePixmap(id, x.root, bits, area.width, area.height);
      return id;
    };
    const context = (like: number, name: keyof typeof GC_FUNCTION): number => {
      const id = client.AllocID();
      const values = {
        foreground: 1,
        background: 0,
        graphicsExposures: 0,
        subwindowMode: WITH_CHILDREN,
      };
      client.CreateGC(id, like, { ...values, function: GC_FUNCTION[name] });
      return id;
    };
    [this.#picture, this.#difference, this.bitmap] = [pixmap(depth), pixmap(depth), pixmap(1)];
    this.#contexts = {
      copy: context(this.#picture, 'copy'),
      xor: context(this.#picture, 'xor'),
      fill: context(this.bitmap, 'copy'),
      clear: context(this.bitmap, 'andInverted'),
    };
  }

  setPicture(pixels: Pixels): void {
    const { width, height } = this.area;
    const rowBytes = pixels.length / height;
    // A request has a greatest length.
    for (let y = 0; y < height; y++) {
      const row = pixels.subarray(y * rowBytes, (y + 1) * rowBytes);
      this.x.client.PutImage(
        WHOLE_PIXELS,
        this.#picture,
        this.#contexts.copy,
        width,
        1,
        0,
        y,
        0,
        this.depth,
        row,
      );
    }
  }

  /** Compares one part of the picture with the window again. */
  update({ x, y, width, height }: Rect): void {
    const { client } = this.x;
    const { copy, xor, fill, clear } = this.#contexts;
    const to = [x, y, width, height] as const;
    client.CopyArea(this.window, this.#difference, copy, this.area.x + x, this.area.y + y, ...to);
    client.CopyArea(this.#picture, this.#difference, xor, x, y, ...to);
    client.PolyFillRectangle(this.bitmap, fill, [...to]);
    for (let plane = 0; plane < COLOR_PLANES; plane++)
      client.CopyPlane(this.#difference, this.bitmap, clear, x, y, ...to, 1 << plane);
  }

  /** From 0 to 1: about how much of the window shows our picture. */
  async shareOfPicture(): Promise<number> {
    const { width, height } = this.area;
    const { data } = await ask<{ data: Buffer }>((reply) =>
      this.x.client.GetImage(WHOLE_PIXELS, this.bitmap, 0, 0, width, height, 1, reply),
    );
    return data.filter((eightPixels) => eightPixels === 0xff).length / data.length;
  }

  destroy(): void {
    for (const id of Object.values(this.#contexts)) this.x.client.FreeGC(id);
    for (const id of [this.#picture, this.#difference, this.bitmap]) this.x.client.FreePixmap(id);
  }
}
