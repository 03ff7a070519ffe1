/** What is about to end an app's page, and the sentence that tells the user so. */
export const DEPARTURES = {
  close: 'If you close it, that work is lost.',
  reload: 'If you reload it, that work is lost.',
  link: 'If you leave this page, that work is lost.',
  update: 'A new version has been installed. Stay to save first, and reload it when you are ready.',
  disable: 'If it is disabled, its window closes and that work is lost.',
  remove: 'If you remove it, that work is lost.',
  access: 'This change reloads it, and that work is lost.',
  popOut: 'It starts afresh in its own window, and that work is lost.',
  restart: 'If Oddshell restarts, that work is lost.',
  quit: 'If you quit Oddshell, that work is lost.',
};

export type Departure = keyof typeof DEPARTURES;

interface UnloadEvent {
  initEvent(type: string, bubbles: boolean, cancelable: boolean): void;
  returnValue: unknown;
}

interface Unloadable<Event> {
  document: { createEvent(kind: 'BeforeUnloadEvent'): Event };
  dispatchEvent(event: NoInfer<Event>): boolean;
}

/**
 * Runs one page's `beforeunload` handlers, and leaves it loaded. Chromium's own event is no use: it
 * ignores a sandboxed frame's refusal, and Electron cannot wait for the user's answer to any other.
 * The main process injects this function's source, so it may name nothing outside itself.
 */
export function refusesToUnload<Event extends UnloadEvent>(view: Unloadable<Event>): boolean {
  // Only this kind of event takes a string from `onbeforeunload`, and it has no constructor.
  const event = view.document.createEvent('BeforeUnloadEvent');
  event.initEvent('beforeunload', false, true);
  return !view.dispatchEvent(event) || event.returnValue !== '';
}

/** Asks a top-level page whether its history may move by `detail` steps. Cancelling it says no. */
export const TRAVERSE_EVENT = 'oddshell:traverse';
