// A wallpaper lies behind the icons, where no real pointer reaches it, so it is given one of ours.
// Made-up events are no gesture to Chromium: a click cannot open a picker, go full screen or paste.
import type { Point } from '../../../shared/geometry';
import type { View } from '../../frame/scheme-gaps';
import { showHover } from './hover';

const DOUBLE_CLICK = { withinMs: 500, withinPx: 5 };

/** Where the pointer is in one window. */
interface Spot {
  view: View;
  point: Point;
  /** The element under it, and then each of that one's ancestors. */
  path: Element[];
}

/** Sends a page the events that a browser would for a mouse, in the same order. */
export class PagePointer {
  /** From the page's own window down to the innermost frame under the pointer. */
  #spots: Spot[] = [];
  #point?: Point;
  /** While the button is down, the path that it was pressed on. */
  #pressed?: Element[];
  #lastPress = { atMs: -Infinity, x: 0, y: 0, count: 0 };

  constructor(private readonly view: View) {}

  moveTo(point: Point): void {
    const from = this.#point ?? point;
    const [before, after] = [this.#spots, spotsAt(this.view, point)];
    [this.#point, this.#spots] = [point, after];
    for (const spot of before.toReversed()) this.#cross(spot, after, 'out', 'leave');
    for (const spot of after) this.#cross(spot, before, 'over', 'enter');
    this.#send('move', { movementX: point.x - from.x, movementY: point.y - from.y });
  }

  press(point: Point): void {
    this.#reach(point);
    const last = this.#lastPress;
    const isRepeat =
      performance.now() - last.atMs < DOUBLE_CLICK.withinMs &&
      Math.hypot(point.x - last.x, point.y - last.y) < DOUBLE_CLICK.withinPx;
    this.#lastPress = { ...point, atMs: performance.now(), count: isRepeat ? last.count + 1 : 1 };
    this.#pressed = this.#spots.at(-1)?.path;
    this.#send('down', { detail: this.#lastPress.count });
  }

  release(point: Point): void {
    const pressed = this.#pressed;
    if (!pressed) return;
    this.#reach(point);
    this.#pressed = undefined;
    const detail = this.#lastPress.count;
    this.#send('up', { detail });
    const spot = this.#spots.at(-1);
    const clicked = spot?.path.find((element) => pressed.includes(element));
    if (!spot || !clicked) return;
    const fields = this.#fields(spot, { detail });
    clicked.dispatchEvent(new spot.view.PointerEvent('click', fields));
    if (detail === 2) clicked.dispatchEvent(new spot.view.MouseEvent('dblclick', fields));
  }

  #reach(point: Point): void {
    if (point.x !== this.#point?.x || point.y !== this.#point.y) this.moveTo(point);
    // The page may have changed under a pointer that has not moved.
    else if (spotsAt(this.view, point).at(-1)?.path[0] !== this.#spots.at(-1)?.path[0])
      this.moveTo(point);
  }

  /** Tells those of a spot's elements that are not in its counterpart, on the other side of a move. */
  #cross(spot: Spot, others: Spot[], once: 'over' | 'out', each: 'enter' | 'leave'): void {
    const other = others.find(({ view }) => view === spot.view);
    const [target, relatedTarget] = [spot.path[0], other?.path[0]];
    if (!target || target === relatedTarget) return;
    const isEntering = each === 'enter';
    const crossed = spot.path.filter((element) => !other?.path.includes(element));
    showHover(spot.view, crossed, isEntering);
    const now = isEntering ? spot : (other ?? spot);
    const told = other ? crossed : [...crossed, spot.view.document];
    this.#dispatch(target, once, now, { relatedTarget });
    for (const node of isEntering ? told.toReversed() : told)
      this.#dispatch(node, each, now, { relatedTarget, bubbles: false, composed: false });
  }

  #send(action: string, more: PointerEventInit): void {
    const spot = this.#spots.at(-1);
    if (spot?.path[0]) this.#dispatch(spot.path[0], action, spot, more);
  }

  #dispatch(target: Node, action: string, spot: Spot, more: PointerEventInit): void {
    const { PointerEvent, MouseEvent } = spot.view;
    const fields = this.#fields(spot, more);
    const button = action === 'down' || action === 'up' ? 0 : -1;
    const coalescedEvents = action === 'move' ? [new PointerEvent('pointermove', fields)] : [];
    target.dispatchEvent(
      new PointerEvent(`pointer${action}`, { ...fields, button, coalescedEvents }),
    );
    target.dispatchEvent(new MouseEvent(`mouse${action}`, fields));
  }

  #fields({ view, point }: Spot, more: PointerEventInit): PointerEventInit {
    return {
      ...{ view, bubbles: true, cancelable: true, composed: true },
      ...{ clientX: point.x, clientY: point.y, screenX: this.#point?.x, screenY: this.#point?.y },
      ...{ pointerId: 1, pointerType: 'mouse', isPrimary: true },
      ...(this.#pressed && { buttons: 1, pressure: 0.5 }),
      ...more,
    };
  }
}

/** None where the point is outside the window. Another site's frame cannot be reached into. */
function spotsAt(view: View, point: Point): Spot[] {
  const under = elementAt(view.document, point);
  if (!under) return [];
  const spot = { view, point, path: pathFrom(under) };
  const inner = (under as Partial<HTMLIFrameElement>).contentDocument?.defaultView;
  if (!inner) return [spot];
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = under as HTMLElement;
  const box = under.getBoundingClientRect();
  const x = ((point.x - box.x) * offsetWidth) / box.width - clientLeft;
  const y = ((point.y - box.y) * offsetHeight) / box.height - clientTop;
  return [spot, ...spotsAt(inner, { x, y })];
}

function elementAt(root: DocumentOrShadowRoot, point: Point): Element | null {
  const under = root.elementFromPoint(point.x, point.y);
  const shadow = under?.shadowRoot;
  return (shadow && shadow !== root && elementAt(shadow, point)) || under;
}

function pathFrom(element: Element): Element[] {
  const { assignedSlot, parentElement, parentNode } = element;
  const parent = assignedSlot ?? parentElement ?? (parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [element, ...pathFrom(parent)] : [element];
}
