import type { Extensions } from 'x11';
import type { Point, Rect } from '../../../shared/geometry';
import type { Connection } from './connection';

const REPLACE = 1;
const WITH_CHILDREN = { subwindowMode: 1 };

/** Copies from a window with Render, which unlike `CopyArea` can go from one depth to another. */
export class DrawableCopier {
  readonly #picture: number;

  constructor(
    x: Connection,
    private readonly render: Extensions['render'],
    window: number,
    format: number,
  ) {
    this.#picture = x.client.AllocID();
    render.CreatePicture(this.#picture, window, format, WITH_CHILDREN);
  }

  /** Draws a part of the window into a picture, in which the window's own corner is at `origin`. */
  copyTo(picture: number, { x, y, width, height }: Rect, origin: Point = { x: 0, y: 0 }): void {
    const to = [origin.x + x, origin.y + y, width, height] as const;
    this.render.Composite(REPLACE, this.#picture, 0, picture, x, y, 0, 0, ...to);
  }

  destroy(): void {
    this.render.FreePicture(this.#picture);
  }
}
