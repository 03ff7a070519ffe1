import type { Answer, Dialog } from '../../shared/dialog';
import { DIALOG_PATH } from '../../shared/urls';
import { blockingCall } from './blocking-call';

function show(dialog: Dialog): Answer {
  try {
    return blockingCall(DIALOG_PATH, dialog) as Answer;
  } catch {
    // Scenes have no dialogs, and no page has them while it unloads.
    return null;
  }
}

/** The main process shows these if the user trusts the bundle, and otherwise offers to. */
export function provideDialogs(view: Window): void {
  view.alert = (message: unknown = '') => void show({ kind: 'alert', message: String(message) });
  view.confirm = (message: unknown = '') =>
    show({ kind: 'confirm', message: String(message) }) !== null;
  view.prompt = (message: unknown = '', suggested: unknown = '') =>
    show({ kind: 'prompt', message: String(message), defaultValue: String(suggested) });
}
