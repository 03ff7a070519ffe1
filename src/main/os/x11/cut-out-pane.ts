import x11, { type Extensions } from 'x11';
import { Emitter, type Unsubscribe } from '../../../shared/emitter';
import { CodedError } from '../../../shared/errors';
import { moved, type Rect } from '../../../shared/geometry';
import { reportUnexpected } from '../../../shared/unexpected';
import { enclosing } from '../covers';
import { ask, type Connection } from './connection';
import { DrawableCopier } from './drawable-copier';
import { IconMask, type Pixels } from './icon-mask';
import type { UnseenWindow } from './unseen-window';

/** A desktop loads a picture in its own time. */
const SETTLE_MS = 4000;
const LEAST_SHARE_SHOWN = 0.05;
const BELOW = 1;

interface Site {
  /** The desktop's window, and the window manager's frame around it. */
  icons: number;
  frame: number;
  depth: number;
  /** The display's part of each. */
  inIcons: Rect;
  inFrame: Rect;
}

/** One of our windows in the frame, and the Render picture that draws into it. */
interface Sheet {
  id: number;
  picture: number;
}

/**
 * Shows an unseen window with a hole for each of a desktop's icons, over a copy of the desktop's own
 * window. That window stays in front, invisible, and takes every click and drop. All three are in
 * one frame, so no click or change of workspace can part them.
 */
export class CutOutPane {
  readonly hiddenChanged = new Emitter();
  /** The desktop has not drawn the picture that it was given. */
  readonly missed = new Emitter();
  /** The desktop shows another picture than ours, and so the scene is all hole. */
  isHidden = false;
  readonly #icons: DrawableCopier;
  readonly #back: Sheet;
  readonly #front: Sheet;
  readonly #damage: number;
  readonly #whole: Rect;
  readonly #mask: IconMask;
  readonly #stops: Unsubscribe[];
  #hasPicture = false;
  #isConfirmed = true;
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
    formats: Record<'frame' | 'icons', number>,
  ) {
    const { client } = x;
    const { composite, damage, render, shape } = extensions;
    const { x: left, y: top, width, height } = site.inFrame;
    this.#whole = { x: 0, y: 0, width, height };
    const addSheet = (): Sheet => {
      const [id, picture] = [client.AllocID(), client.AllocID()];
      const attributes = { overrideRedirect: 1, eventMask: x11.eventMask.Exposure } as const;
      client.CreateWindow(id, site.frame, left, top, width, height, 0, 0, 0, 0, attributes);
      client.ConfigureWindow(id, { sibling: site.icons, stackMode: BELOW });
      render.CreatePicture(picture, id, formats.frame);
      return { id, picture };
    };
    [this.#back, this.#front] = [addSheet(), addSheet()];
    shape.Rectangles(shape.Op.Set, shape.Kind.Bounding, this.#front.id, 0, 0, []);

    composite.RedirectWindow(site.icons, composite.Redirect.Manual);
    this.#icons = new DrawableCopier(x, render, site.icons, formats.icons);
    this.#damage = client.AllocID();
    damage.Create(this.#damage, site.icons, damage.ReportLevel.BoundingBox);
    this.#mask = new IconMask(x, site.icons, site.depth, site.inIcons);
    for (const { id } of [this.#back, this.#front]) client.MapWindow(id);

    this.#stops = [
      source.drawn.on((area) => source.copyTo(this.#front.picture, area)),
      x.onEvent(({ name, wid, count, damage: damaged, area }) => {
        if (name === 'Expose' && count === 0) {
          if (wid === this.#front.id) source.copyTo(this.#front.picture, this.#whole);
          if (wid === this.#back.id) this.#copyIcons(this.#whole);
        }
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
    return new CutOutPane(x, extensions, site, source, {
      frame: await x.pictureFormatOf(site.frame),
      icons: await x.pictureFormatOf(icons),
    });
  }

  /** False once the desktop or the window manager has restarted, or the display has moved. */
  async fits(icons: number, bounds: Rect): Promise<boolean> {
    const exists = await this.x.geometry(this.#front.id).then(Boolean, () => false);
    return (
      exists && JSON.stringify(await siteOf(this.x, icons, bounds)) === JSON.stringify(this.site)
    );
  }

  /** The desktop is about to be given this picture. The old one serves until it has drawn that. */
  expect(pixels: Pixels): void {
    this.#awaited = pixels;
    this.#isConfirmed = false;
    this.#checkWhenSettled();
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const stop of this.#stops) stop();
    clearTimeout(this.#settling);
    const { composite, damage, render } = this.extensions;
    for (const { id, picture } of [this.#front, this.#back]) {
      render.FreePicture(picture);
      this.x.client.DestroyWindow(id);
    }
    this.#icons.destroy();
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
    this.#copyIcons(area);
    if (!this.#hasPicture) return;
    this.#mask.update(area);
    const { shape } = this.extensions;
    shape.Mask(shape.Op.Set, shape.Kind.Bounding, this.#front.id, 0, 0, this.#mask.bitmap);
    this.#checkWhenSettled();
  }

  #copyIcons(area: Rect): void {
    const { x, y } = this.site.inIcons;
    this.#icons.copyTo(this.#back.picture, moved(area, { x, y }), { x: -x, y: -y });
  }

  #checkWhenSettled(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(
      () => void this.#check().catch(reportUnexpected),
      this.isHidden && this.#isConfirmed ? 0 : SETTLE_MS,
    );
  }

  async #check(): Promise<void> {
    const isHidden = !this.#hasPicture || (await this.#mask.shareOfPicture()) < LEAST_SHARE_SHOWN;
    if (!isHidden) this.#isConfirmed = true;
    if (!this.#isConfirmed) this.missed.emit();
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
