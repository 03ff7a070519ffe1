import type { Point } from '../../../shared/geometry';

const THRESHOLD_PX = 4;

export interface DragListeners {
  move(offset: Point, pointer: Point): void;
  /** Not called for a press that never moved. */
  end(pointer: Point): void;
}

/** Follows the pointer from a press until it is let go, over frames too. */
export function drag(press: PointerEvent, listeners: DragListeners): void {
  if (press.button !== 0 || (press.target as Element).closest('button:not([data-handle])')) return;
  const handle = press.currentTarget as HTMLElement;
  const finished = new AbortController();
  const { signal } = finished;
  let last: Point | undefined;

  handle.setPointerCapture(press.pointerId);
  document.body.classList.add('is-dragging');
  handle.addEventListener(
    'pointermove',
    ({ clientX: x, clientY: y }) => {
      const offset = { x: x - press.clientX, y: y - press.clientY };
      if (!last && Math.hypot(offset.x, offset.y) < THRESHOLD_PX) return;
      last = { x, y };
      listeners.move(offset, last);
    },
    { signal },
  );
  const finish = (): void => {
    finished.abort();
    document.body.classList.remove('is-dragging');
    if (last) listeners.end(last);
  };
  for (const name of ['pointerup', 'pointercancel', 'lostpointercapture']) {
    addEventListener(name, finish, { signal });
  }
}

const KEY_STEP_PX = 16;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -KEY_STEP_PX, y: 0 },
  ArrowRight: { x: KEY_STEP_PX, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP_PX },
  ArrowDown: { x: 0, y: KEY_STEP_PX },
};

/** The keyboard's equal of a short drag. */
export function arrowOffset(event: KeyboardEvent): Point | undefined {
  const offset = ARROWS[event.key];
  if (offset) event.preventDefault();
  return offset;
}
