// An app's own links, forms and reloads. The main process asks about every other way out.
import { refusesToUnload, TRAVERSE_EVENT } from '../../shared/leaving';
import { LEAVE_PATH } from '../../shared/urls';
import { isStopping } from '../frame/app-frame';
import { blockingCall } from '../frame/blocking-call';
import type { View } from '../frame/scheme-gaps';

export function askBeforeLeaving(view: View, frame: HTMLIFrameElement): void {
  view.navigation.addEventListener('navigate', (event) => {
    const { cancelable, defaultPrevented, destination, downloadRequest } = event;
    const unloads = !defaultPrevented && !destination.sameDocument && downloadRequest === null;
    // As in a browser, a page that the user has never touched may redirect itself.
    const isUsed = view.navigator.userActivation.hasBeenActive;
    if (!unloads || !cancelable || !isUsed || isStopping(frame) || !anyRefuses(view)) return;
    if (!mayLeave()) event.preventDefault();
  });
  view.addEventListener(TRAVERSE_EVENT, (event) => {
    const { navigation } = view === window ? (frame.contentWindow ?? view) : view;
    const index = (navigation.currentEntry?.index ?? 0) + (event as CustomEvent<number>).detail;
    const unloads = navigation.entries()[index]?.sameDocument === false;
    if (unloads && anyRefuses(view) && !mayLeave()) event.preventDefault();
  });
}

function anyRefuses(view: Window): boolean {
  try {
    return refusesToUnload(view) || Array.from(view as ArrayLike<Window>).some(anyRefuses);
  } catch {
    // A frame from another origin.
    return false;
  }
}

/** It blocks, because a navigation that was cancelled cannot always be made again. */
function mayLeave(): boolean {
  try {
    return blockingCall(LEAVE_PATH, {}) === true;
  } catch {
    // An app that has been disabled is served nothing, so it has nowhere to go.
    return false;
  }
}
