import { screen, type BrowserWindow } from 'electron';
import type { BundleOf } from '../../shared/bundle';
import { moved, resized, type Edge, type Point, type Rect } from '../../shared/geometry';
import { WIDGET_HEADER_PX } from '../../shared/outside-ipc';
import type { Outside } from '../../shared/preferences';
import { keepInside, snapped, type Screen } from './spots';
import type { WidgetPlacer } from './widget-placer';

/** One widget's window, and how it follows the pointer and the arrow keys. */
export class WidgetWindow {
  /** The window's own report lags behind a drag, and is rounded at some scales. */
  bounds: Rect;
  #draggedFrom?: Rect;
  #dragOffset: Point = { x: 0, y: 0 };

  constructor(
    readonly window: BrowserWindow,
    public widget: BundleOf<'widget'>,
    public outside: Outside,
    readonly isComposited: boolean,
    private readonly placer: WidgetPlacer,
  ) {
    this.bounds = window.getBounds();
  }

  get display(): Screen {
    return this.placer.screenOf(screen.getDisplayMatching(this.bounds));
  }

  get isSeen(): boolean {
    return this.placer.canSee(this.window, this.bounds, this.outside.isOnTop);
  }

  async place(): Promise<void> {
    if (!this.window.isDestroyed())
      await this.placer.place(this.window, this.bounds, this.outside.isOnTop);
  }

  /** Where the preferences say that it is, which a drag overrules until it ends. */
  settle(bounds: Rect): void {
    if (!this.#draggedFrom) this.#moveTo(bounds);
  }

  async drag(edge: Edge | null, grab: Point, isDone: boolean, neighbours: Rect[]): Promise<void> {
    const isFirst = !this.#draggedFrom;
    const from = (this.#draggedFrom ??= this.bounds);
    const { drags } = this.placer.layer;
    if (isFirst || !drags) this.#dragOffset = offsetOfCursor(from, grab);
    let offset = this.#dragOffset;
    if (drags && !isDone) return isFirst ? drags.begin(this.window, edge) : undefined;
    if (drags) {
      // The compositor has counted only from when it took over.
      const rest = offsetBetween(from, await drags.end(this.window), edge);
      offset = { x: offset.x + rest.x, y: offset.y + rest.y };
    }
    if (isDone) this.#draggedFrom = undefined;
    const pointer = {
      x: Math.round(from.x + grab.x + offset.x),
      y: Math.round(from.y + grab.y + offset.y),
    };
    const area = this.placer.screenOf(screen.getDisplayNearestPoint(pointer)).workArea;
    if (edge) this.#resize(from, edge, offset);
    else this.#moveTo(snapped(moved(from, offset), area, neighbours));
  }

  nudge(edge: Edge | null, offset: Point): void {
    if (edge) this.#resize(this.bounds, edge, offset);
    else this.#moveTo(keepInside(moved(this.bounds, offset), this.display.workArea));
  }

  #resize(from: Rect, edge: Edge, offset: Point): void {
    const content = { ...from, height: from.height - WIDGET_HEADER_PX };
    const next = resized(content, edge, offset, this.widget.manifest);
    this.#moveTo(
      keepInside({ ...next, height: next.height + WIDGET_HEADER_PX }, this.display.workArea),
    );
  }

  #moveTo(bounds: Rect): void {
    this.bounds = bounds;
    const { layer } = this.placer;
    if (layer.move) layer.move(this.window, bounds);
    else this.window.setBounds(bounds);
  }
}

/** The page's own measure of the pointer shifts as its window moves. */
function offsetOfCursor(from: Rect, grab: Point): Point {
  const cursor = screen.getCursorScreenPoint();
  return { x: cursor.x - from.x - grab.x, y: cursor.y - from.y - grab.y };
}

/** How far the pointer must have gone to drag a window, or its edge, from one place to the other. */
function offsetBetween(from: Rect, to: Rect, edge: Edge | null): Point {
  return {
    x: edge?.includes('e') ? to.width - from.width : to.x - from.x,
    y: edge?.includes('s') ? to.height - from.height : to.y - from.y,
  };
}
