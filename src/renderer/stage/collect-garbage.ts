/** A wallpaper's window is given `gc`, since it runs for days and V8 is in no hurry. */
export function collectGarbage(): void {
  (Reflect.get(window, 'gc') as (() => void) | undefined)?.();
}
