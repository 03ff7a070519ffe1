import type { WebContents } from 'electron';

const PRESSES = ['mouseDown', 'touchStart', 'rawKeyDown', 'keyDown'];

/** A real click, touch or key in a page, which the page cannot forge. */
export function onPress(page: WebContents, listener: () => void): void {
  page.on('input-event', (_, { type }) => PRESSES.includes(type) && listener());
}
