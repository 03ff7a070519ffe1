// Chromium sends a page the rest of a drag from outside its bounds only if the page left `mousedown`
// uncancelled, or has captured the pointer. Sliders and drawing tools cancel it.
import type { View } from '../frame/scheme-gaps';

const RIGHT_BUTTON = 2;

export function keepDragsAlive(view: View): void {
  view.addEventListener(
    'pointerdown',
    ({ isTrusted, pointerType, pointerId, button }) => {
      // A context menu would swallow the release, and leave this page with the mouse.
      if (!isTrusted || pointerType !== 'mouse' || button === RIGHT_BUTTON) return;
      // A capture would change the targets of the app's events. One whose element has gone does not,
      // and Chromium still sends this page the mouse until the button is released.
      const holder = view.document.documentElement.appendChild(view.document.createElement('slot'));
      holder.setPointerCapture(pointerId);
      holder.remove();
    },
    true,
  );
}
