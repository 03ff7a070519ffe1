import { TRAVERSE_EVENT } from '../../shared/leaving';

const STEPS: Partial<Record<number, number>> = { 3: -1, 4: 1 };

/** Chromium gives the mouse's Back and Forward to a window's outermost page, which here is the shell. */
export function followHistoryButtons(view: Window): void {
  if (view.top === window) view.addEventListener('mouseup', onRelease, true);
}

function onRelease(event: MouseEvent): void {
  const step = STEPS[event.button];
  // Only afterwards is it known whether the app had a use for the button.
  if (step) setTimeout(() => event.defaultPrevented || traverse(step));
}

function traverse(step: number): void {
  if (dispatchEvent(new CustomEvent(TRAVERSE_EVENT, { detail: step, cancelable: true })))
    history.go(step);
}
