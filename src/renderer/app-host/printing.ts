// The sandbox stops a frame's own `print()`, and Electron can print only a top-level page. So the
// main process is sent a copy of the document, and prints that.
import { messageOf } from '../../shared/errors';
import { PRINT_PATH } from '../../shared/urls';
import { showToast } from '../frame/shell-link';
import { snapshotOf } from './snapshot';

export function providePrinting(view: Window): void {
  let isPrinting = false;
  view.print = () => {
    // A `beforeprint` listener may call it again.
    if (isPrinting) return;
    isPrinting = true;
    view.dispatchEvent(new Event('beforeprint'));
    send(view.document).catch((error: unknown) =>
      showToast(`It could not be printed. ${messageOf(error)}`, 'warning', undefined),
    );
    view.dispatchEvent(new Event('afterprint'));
    isPrinting = false;
  };
}

/** The copy is made at once, since an app may close the window as soon as `print()` returns. */
async function send(printed: Document): Promise<void> {
  const response = await fetch(PRINT_PATH, { method: 'POST', body: snapshotOf(printed) });
  if (!response.ok) throw new Error(await response.text());
}
