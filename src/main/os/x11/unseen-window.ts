import type { BrowserWindow } from 'electron';
import type { Extensions } from 'x11';
import { Emitter } from '../../../shared/emitter';
import type { Rect, Size } from '../../../shared/geometry';
import { idOf, type Connection } from './connection';
import { DrawableCopier } from './drawable-copier';

/**
 * A window that draws as any other, but only into the X server's memory, from where its pixels can
 * be copied. That costs far less than Electron's own offscreen rendering.
 */
export class UnseenWindow extends DrawableCopier {
  /** The area that has been drawn anew. */
  readonly drawn = new Emitter<Rect>();

  readonly #pixmap: number;

  private constructor(
    private readonly x: Connection,
    private readonly composite: Extensions['composite'],
    render: Extensions['render'],
    readonly id: number,
    format: number,
  ) {
    super(x, render, id, format);
    this.#pixmap = x.client.AllocID();
  }

  /** The window must never have been shown, so that no window manager has hold of it. */
  static async of(x: Connection, window: BrowserWindow): Promise<UnseenWindow> {
    const { client } = x;
    const [composite, damage, render, format] = await Promise.all([
      x.extension('composite'),
      x.extension('damage'),
      x.extension('render'),
      x.pictureFormatOf(idOf(window)),
    ]);
    const unseen = new UnseenWindow(x, composite, render, idOf(window), format);
    const [holder, watch] = [client.AllocID(), client.AllocID()];
    client.CreateWindow(holder, x.root, -1, -1, 1, 1, 0, 0, 0, 0, { overrideRedirect: 1 });
    client.MapWindow(holder);
    client.ReparentWindow(unseen.id, holder, 0, 0);
    // If it were painted into the holder, XWayland would wait for that to be shown, and give up only
    // after a second at each frame: https://github.com/swaywm/sway/issues/7557
    composite.RedirectWindow(unseen.id, composite.Redirect.Manual);
    damage.Create(watch, unseen.id, damage.ReportLevel.BoundingBox);
    await x.caughtUp();
    const stop = x.onEvent(({ damage: source, area }) => {
      if (source !== watch || !area) return;
      damage.Subtract(watch, 0, 0);
      unseen.drawn.emit({ x: area.x, y: area.y, width: area.w, height: area.h });
    });
    window.once('closed', stop);
    window.showInactive();
    return unseen;
  }

  /** The server reads no image from a window that is off the screen, only from the pixmap behind it. */
  withPixmap<Result>(request: (pixmap: number) => Result): Result {
    this.composite.NameWindowPixmap(this.id, this.#pixmap);
    const result = request(this.#pixmap);
    this.x.client.FreePixmap(this.#pixmap);
    return result;
  }

  resize({ width, height }: Size): void {
    this.x.client.MoveResizeWindow(this.id, 0, 0, width, height);
  }
}
