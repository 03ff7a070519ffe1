// The one place that decides who has the keyboard: a modal dialog, or else the window in front,
// until the user clicks or tabs to something outside the windows.
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame } from '../frames/frame';
import type { Frames } from '../frames/frames';
import { useServices } from '../services';
import { modalClosed } from '../ui/modal';

/** The window in front, or a page that holds nothing but one bundle. */
const FRONT = '.window[data-focused=true], .popped-out, .widget-window';
/** A click on these is about a window, and no reason for it to lose the keyboard. */
const FURNITURE = '.window, .notice, .dock';

/** This page cannot tell whether a guest has the keyboard, and Chromium ignores a move that it thinks is none. */
export function giveKeyboardTo(frame: Frame): void {
  window.focus();
  frame.element?.focus({ preventScroll: true });
  frame.send('focus', null);
}

function isInFront({ element }: Frame): boolean {
  return Boolean(element?.closest(FRONT));
}

function giveToFront(frames: Frames): void {
  const front = document.querySelector<HTMLElement>(FRONT);
  if (!front || document.querySelector(':modal')) return;
  const frame = frames.all.peek().find(isInFront);
  if (frame) giveKeyboardTo(frame);
  else if (!front.contains(document.activeElement)) front.focus({ preventScroll: true });
}

export function useKeyboardOwner(): void {
  const { windows, frames } = useServices();
  /** A press has given it the keyboard already. To give it again would blur the field that was hit. */
  const pressed = useRef<Frame>();

  useLayoutEffect(() => {
    if (!pressed.current || !isInFront(pressed.current)) giveToFront(frames);
    pressed.current = undefined;
  }, [windows.focusedId.value]);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const stops = [
      () => listening.abort(),
      frames.heard.on(({ frame, message }) => {
        if (message.oddshell === 'pressed' && !isInFront(frame)) pressed.current = frame;
        if (message.oddshell === 'ready' && isInFront(frame)) giveToFront(frames);
      }),
      // A dialog gives the focus back to a guest's element, and not to the page inside it.
      modalClosed.on(() => {
        if (document.activeElement?.matches(`body, dialog *, :is(${FRONT}) *`)) giveToFront(frames);
      }),
    ];
    addEventListener(
      'click',
      (click) => {
        // The path is as it was, though the click may have removed its target.
        const isFurniture = click
          .composedPath()
          .some((part) => part instanceof Element && part.matches(FURNITURE));
        if (isFurniture && click.detail > 0) giveToFront(frames);
      },
      { signal },
    );
    return () => stops.forEach((stop) => stop());
  }, []);
}
