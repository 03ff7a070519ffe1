// The frame inside a host page that holds an app's own page.
import { ADOPT_EVENT } from '../../shared/urls';
import { Caret } from './caret';
import { onShellMessage, reportMilestone } from './shell-link';

const STOPPED_PAGE = 'about:blank';

export function createAppFrame(): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  onShellMessage('stop', (): void => {
    if (!frame.isConnected) return reportMilestone('stopped');
    // Leaving the page, unlike losing the frame, lets the app's last requests go out.
    frame.onload = () => reportMilestone('stopped');
    frame.src = STOPPED_PAGE;
  });
  passFocusTo(frame);
  return frame;
}

export function isStopping(frame: HTMLIFrameElement): boolean {
  return frame.src === STOPPED_PAGE;
}

export function openPage(frame: HTMLIFrameElement, address: string): void {
  frame.src = address;
  frame.onload = () => reportMilestone('running');
  document.body.prepend(frame);
}

/** Keys belong to the app whenever its window has the focus. */
function passFocusTo(frame: HTMLIFrameElement): void {
  const caret = new Caret(frame);
  addEventListener(ADOPT_EVENT, (event) => caret.watch((event as CustomEvent<Window>).detail));
  let isDrawn = false;
  let isOwed = false;
  function pass(): HTMLElement | undefined {
    isOwed = !isDrawn;
    // One of our own dialogs may be open.
    const isFree = [document.body, frame].includes(document.activeElement as HTMLElement);
    return isDrawn && isFree ? caret.restore() : undefined;
  }
  // Chromium ignores a move of the focus while it is making one.
  addEventListener('focus', () => setTimeout(pass));
  onShellMessage('focus', pass);
  // A key can overtake both. Its character follows the focus, so the app only needs to hear of it.
  addEventListener('keydown', (key) => {
    if (pass()?.dispatchEvent(new KeyboardEvent(key.type, key)) === false) key.preventDefault();
  });
  // Not sooner: `autofocus` acts as the page is first drawn, and only if nothing has the focus yet.
  frame.addEventListener('load', () =>
    requestAnimationFrame(() => {
      isDrawn = true;
      caret.note();
      if (isOwed || document.hasFocus()) pass();
    }),
  );
}
