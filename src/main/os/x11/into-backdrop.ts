// Xfce and MATE: their icons' window is opaque, so the scene is copied into the picture it paints from.
import type { Rect } from '../../../shared/geometry';
import { Queue } from '../../../shared/queue';
import { reportUnexpected } from '../../../shared/unexpected';
import type { LiveWallpaper, Placement, PlacementContext } from '../desktop';
import { BACKDROP_PROPERTY, backdropPixmap, copyBackdrop, repaintBackdrop } from './backdrop';
import type { Connection } from './connection';
import { desktopWindows } from './desktop-windows';
import { toPixels } from './pixels';
import { UnseenWindow } from './unseen-window';
import { onX11, WINDOW_OPTIONS } from './wallpaper-window';

interface Source {
  window: UnseenWindow;
  /** Where it goes in the backdrop. */
  bounds: Rect;
}

export const IN_BACKDROP: LiveWallpaper = {
  technique: 'backdrop',
  canSpan: true,
  hidesIcons: false,
  warning: null,
  change: null,
  open: onX11(intoBackdrop),
};

async function intoBackdrop(x: Connection, { changes }: PlacementContext): Promise<Placement> {
  await changes.make('live', 'backdrop');
  const render = await x.extension('render');
  const sources = new Map<number, Source>();
  let target: number | undefined;
  const searches = new Queue();
  let iconWindows: number[] = [];

  async function pictureOf(drawable: number): Promise<number> {
    const picture = x.client.AllocID();
    render.CreatePicture(picture, drawable, await x.pictureFormatOf(drawable));
    return picture;
  }

  function draw({ window, bounds }: Source, area: Rect = { ...bounds, x: 0, y: 0 }): void {
    if (!target) return;
    const to = [bounds.x + area.x, bounds.y + area.y, area.width, area.height] as const;
    window.copyTo(target, area, bounds);
    for (const id of iconWindows) x.client.ClearArea(id, ...to, 1);
  }

  function drawAll(): void {
    for (const source of sources.values()) draw(source);
  }

  /** Always afresh: a desktop that has restarted may give its new pixmap the old one's number. */
  async function findTarget(): Promise<void> {
    iconWindows = (await desktopWindows(x)).map(({ id }) => id);
    const pixmap = await backdropPixmap(x);
    // It may have been freed already, by a desktop that is about to name another.
    const found = pixmap
      ? await copyBackdrop(pixmap)
          .then(() => pictureOf(pixmap))
          .catch(() => undefined)
      : undefined;
    if (target) render.FreePicture(target);
    target = found;
    drawAll();
  }
  const findInTurn = (): Promise<void> => searches.run(findTarget).catch(reportUnexpected);

  // The desktop has painted its own picture again, which a paused scene would not draw over.
  const repainted = await x.atom(BACKDROP_PROPERTY);
  const stop = x.onEvent(({ atom }) => atom === repainted && void findInTurn());
  x.follow(x.root);

  return {
    windowOptions: WINDOW_OPTIONS,
    async place(window, display) {
      const bounds = toPixels(display.bounds, display);
      let source = sources.get(display.id);
      if (!source) {
        const unseen = await UnseenWindow.of(x, window);
        const added = { window: unseen, bounds };
        unseen.drawn.on((area) => draw(added, area));
        sources.set(display.id, (source = added));
      }
      source.bounds = bounds;
      source.window.resize(bounds);
      await findInTurn();
    },
    isHidden: (_, isUnderWindows) => isUnderWindows || !target,
    async wipe(id) {
      sources.delete(id);
      await repaintBackdrop(x).catch(reportUnexpected);
      drawAll();
    },
    async close() {
      stop();
      await searches.settled();
    },
  };
}
