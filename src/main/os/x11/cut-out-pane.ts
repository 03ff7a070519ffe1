import x11, { type Extensions } from 'x11';
import { Emitter, type Unsubscribe } from '../../../shared/emitter';
import { CodedError } from '../../../shared/errors';
import type { Rect } from '../../../shared/geometry';
import { reportUnexpected } from '../../../shared/unexpected';
import { enclosing } from '../covers';
import { ask, type Connection } from './connection';
import { IconMask, type Pixels } from './icon-mask';
import type { UnseenWindow } from './unseen-window';

/** A desktop loads a picture in its own time. */
const SETTLE_MS = 3000;
const LEAST_SHARE_SHOWN = 0.05;

interface Site {
  /** The desktop's window, and the window manager's frame around it. */
  icons: number;
  frame: number;
  depth: number;
  /** The display's part of each. */
  inIcons: Rect;
  inFrame: Rect;
}

/**
 * Shows an unseen window over a desktop's own, with a hole for each icon, and takes no input. It is in
 * the same frame as the desktop's window, so no click or change of workspace can part the two.
 */
export class CutOutPane {
  readonly hiddenChanged = new Emitter();
  /** The desktop shows another picture than ours, and so all of the pane is a hole. */
  isHidden = false;
  readonly #id: number;
  readonly #picture: number;
  readonly #damage: number;
  readonly #whole: Rect;
  readonly #mask: IconMask;
  readonly #stops: Unsubscribe[];
  #hasPicture = false;
  /** The picture that the desktop has been given, but has not drawn yet. */
  #awaited?: Pixels;
  #redrawn?: Rect;
  #settling?: NodeJS.Timeout;
  #isDestroyed = false;

  private constructor(
    private readonly x: Connection,
    private readonly extensions: Pick<Extensions, 'composite' | 'damage' | 'render' | 'shape'>,
    private readonly site: Site,
    source: UnseenWindow,
    format: number,
  ) {
    const { client } = x;
    const { composite, damage, render, shape } = extensions;
    const { x: left, y: top, width, height } = site.inFrame;
    this.#whole = { x: 0, y: 0, width, height };
    [this.#id, this.#picture, this.#damage] = [
      client.AllocID(),
      client.AllocID(),
      client.AllocID(),
    ];
    // The desktop must go on drawing under the pane, or its new icons could not be found.
    composite.RedirectWindow(site.icons, composite.Redirect.Automatic);
    damage.Create(this.#damage, site.icons, damage.ReportLevel.BoundingBox);
    this.#mask = new IconMask(x, site.icons, site.depth, site.inIcons);

    const attributes = { overrideRedirect: 1, eventMask: x11.eventMask.Exposure } as const;
    client.CreateWindow(this.#id, site.frame, left, top, width, height, 0, 0, 0, 0, attributes);
    for (const kind of [shape.Kind.Input, shape.Kind.Bounding])
      shape.Rectangles(shape.Op.Set, kind, this.#id, 0, 0, []);
    render.CreatePicture(this.#picture, this.#id, format);
    client.MapWindow(this.#id);

    this.#stops = [
      source.drawn.on((area) => source.copyTo(this.#picture, area)),
      x.onEvent(({ name, wid, count, damage: damaged, area }) => {
        if (name === 'Expose' && wid === this.#id && count === 0)
          source.copyTo(this.#picture, this.#whole);
        if (damaged !== this.#damage || !area) return;
        damage.Subtract(this.#damage, 0, 0);
        const { x: dx, y: dy } = site.inIcons;
        this.#noteRedrawn({ x: area.x - dx, y: area.y - dy, width: area.w, height: area.h });
      }),
    ];
  }

  /** `bounds` is the display's, in device pixels. */
  static async over(
    x: Connection,
    icons: number,
    bounds: Rect,
    source: UnseenWindow,
  ): Promise<CutOutPane> {
    const site = await siteOf(x, icons, bounds);
    const extensions = {
      composite: await x.extension('composite'),
      damage: await x.extension('damage'),
      render: await x.extension('render'),
      shape: await x.extension('shape'),
    };
    return new CutOutPane(x, extensions, site, source, await x.pictureFormatOf(site.frame));
  }

  /** False once the desktop or the window manager has restarted, or the display has moved. */
  async fits(icons: number, bounds: Rect): Promise<boolean> {
    const exists = await this.x.geometry(this.#id).then(Boolean, () => false);
    return (
      exists && JSON.stringify(await siteOf(this.x, icons, bounds)) === JSON.stringify(this.site)
    );
  }

  /** The desktop is about to be given this picture. The old one serves until it has drawn that. */
  expect(pixels: Pixels): void {
    this.#awaited = pixels;
    this.#checkWhenSettled();
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const stop of this.#stops) stop();
    clearTimeout(this.#settling);
    const { composite, damage, render } = this.extensions;
    render.FreePicture(this.#picture);
    this.x.client.DestroyWindow(this.#id);
    damage.Destroy(this.#damage);
    composite.UnredirectWindow(this.site.icons);
    this.#mask.destroy();
  }

  /** A rubber band redraws faster than the server compares, so the areas are gathered until it is free. */
  #noteRedrawn(area: Rect): void {
    const isWaiting = this.#redrawn !== undefined;
    this.#redrawn = enclosing(area, this.#redrawn);
    if (!isWaiting) this.x.caughtUp().then(() => this.#cut(), reportUnexpected);
  }

  #cut(): void {
    const area = this.#redrawn;
    this.#redrawn = undefined;
    if (!area || this.#isDestroyed) return;
    const { width, height } = this.#whole;
    if (this.#awaited && area.width >= width && area.height >= height) {
      this.#mask.setPicture(this.#awaited);
      this.#awaited = undefined;
      this.#hasPicture = true;
    }
    if (!this.#hasPicture) return;
    this.#mask.update(area);
    const { shape } = this.extensions;
    shape.Mask(shape.Op.Set, shape.Kind.Bounding, this.#id, 0, 0, this.#mask.bitmap);
    this.#checkWhenSettled();
  }

  #checkWhenSettled(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(
      () => void this.#check().catch(reportUnexpected),
      this.isHidden ? 0 : SETTLE_MS,
    );
  }

  async #check(): Promise<void> {
    const isHidden = !this.#hasPicture || (await this.#mask.shareOfPicture()) < LEAST_SHARE_SHOWN;
    if (isHidden === this.isHidden) return;
    this.isHidden = isHidden;
    this.hiddenChanged.emit();
  }
}

async function siteOf(x: Connection, icons: number, bounds: Rect): Promise<Site> {
  const { parent: frame } = await ask<{ parent: number }>((reply) =>
    x.client.QueryTree(icons, reply),
  );
  if (frame === x.root)
    throw new CodedError(
      'unsupported_desktop',
      'Your window manager puts no frame around the desktop, which a live wallpaper needs here. Use a still instead.',
    );
  const within = async (window: number): Promise<Rect> => {
    const corner = await x.bounds(window);
    return { ...bounds, x: bounds.x - corner.x, y: bounds.y - corner.y };
  };
  const { depth } = await x.geometry(icons);
  return { icons, frame, depth, inIcons: await within(icons), inFrame: await within(frame) };
}
