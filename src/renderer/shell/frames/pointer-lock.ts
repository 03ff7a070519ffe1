// Since version 32, Electron crashes when a <webview> locks the pointer. So the shell locks it to the
// app's element, and passes on what it does. app-host/pointer-lock.ts is the other half.
import type { Services } from '../services';
import { giveKeyboardTo } from '../windows/keyboard-owner';
import type { Frame } from './frame';

/** As in a browser, a lock must follow a real click or key. */
const GESTURE_LASTS_MS = 5000;
const EVENTS =
  'pointermove pointerdown pointerup mousemove mousedown mouseup click dblclick auxclick contextmenu wheel'.split(
    ' ',
  );
const FIELDS =
  'movementX movementY button buttons detail deltaX deltaY deltaMode shiftKey ctrlKey altKey metaKey'.split(
    ' ',
  );

export function lendPointerLock({ bridge, frames }: Pick<Services, 'bridge' | 'frames'>): void {
  let gesture: { host: string; atMs: number } | undefined;
  let holder: Frame | undefined;

  bridge.on('appInput', ({ host, input }) => {
    if (input === 'controlReleased') return;
    const isUse = input === 'pressed' || input === 'typed';
    gesture = isUse ? { host, atMs: performance.now() } : undefined;
    if (!isUse) document.exitPointerLock();
  });
  frames.heard.on(({ frame, message }) => {
    if (message.oddshell !== 'pointerLock') return;
    const mayLock =
      gesture?.host === frame.host && performance.now() - gesture.atMs < GESTURE_LASTS_MS;
    if (frame === holder) {
      if (message.isWanted) frame.send('pointerLock', true);
      else document.exitPointerLock();
    } else if (message.isWanted && mayLock) void bridge.lockPointer(frame.bundle.manifest.slug);
    else frame.send('pointerLock', false);
  });

  document.addEventListener('pointerlockchange', () => {
    tell(holder, false);
    holder = frames.all
      .peek()
      .find(
        ({ element }) => element?.matches('webview') && element === document.pointerLockElement,
      );
    tell(holder, true);
  });
  document.addEventListener('pointerlockerror', () => {
    frames.all
      .peek()
      .find(({ host }) => host === gesture?.host)
      ?.send('pointerLock', false);
  });

  function passOn(event: Event): void {
    if (!holder) return;
    event.stopPropagation();
    // Cancelling a pointer event would suppress the mouse event that follows it.
    if (!event.type.startsWith('pointer')) event.preventDefault();
    const fields = Object.fromEntries(FIELDS.map((name) => [name, Reflect.get(event, name)]));
    holder.send('lockedPointer', { type: event.type, fields });
    if (event.type !== 'mousedown') return;
    // The press went to the shell, and took the keyboard with it.
    giveKeyboardTo(holder);
  }
  for (const type of EVENTS) addEventListener(type, passOn, { capture: true, passive: false });
}

function tell(frame: Frame | undefined, isHeld: boolean): void {
  if (!frame) return;
  frame.hasPointer.value = isHeld;
  frame.send('pointerLock', isHeld);
}
