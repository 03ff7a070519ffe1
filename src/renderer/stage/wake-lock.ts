import type { View } from '../frame/scheme-gaps';

const PLAYING = 'playing';
const RELAYED = 'oddshell-playing';

type Listen = (this: EventTarget, type: string, ...rest: unknown[]) => void;

/**
 * Chromium keeps the display on from the moment that a video hears its own `playing` event. So that
 * is stopped on its way down, and the page's listeners are given a copy under another name.
 * Electron's `disableWakeLocks` is too new, and is for a whole window, which may hold apps too:
 * https://github.com/electron/electron/issues/16905
 */
export function letDisplaySleep(view: View): void {
  function relay(event: Event): void {
    const { target } = event;
    if (!(target instanceof view.HTMLVideoElement)) return;
    event.stopPropagation();
    target.dispatchEvent(
      Object.defineProperty(new view.Event(RELAYED), 'type', { value: PLAYING }),
    );
  }
  view.addEventListener(PLAYING, relay, { capture: true });

  const { prototype } = view.HTMLVideoElement;
  for (const method of ['addEventListener', 'removeEventListener'] as const) {
    const native = Reflect.get(prototype, method) as Listen;
    const listen: Listen = function (type, ...rest) {
      // The real event still reaches a video that is outside the document.
      native.call(this, type, ...rest);
      if (type === PLAYING) native.call(this, RELAYED, ...rest);
    };
    Reflect.set(prototype, method, listen);
  }
  view.addEventListener(
    RELAYED,
    (event) => void (event.target as HTMLVideoElement).onplaying?.(event),
    {
      capture: true,
    },
  );
}
