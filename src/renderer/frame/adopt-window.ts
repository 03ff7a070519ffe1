import { hasExtension } from '../../shared/file-names';
import { isOutsideLink } from '../../shared/urls';
import { hideBattery } from './battery';
import { provideDialogs } from './dialogs';
import { describeError } from './error-place';
import { listenForShortcuts } from './keyboard';
import { closeSchemeGaps, type View } from './scheme-gaps';
import { showToast, tellShell } from './shell-link';

type ErrorListener = (error: unknown, message: string) => void;

/** Makes a window that runs a bundle's code part of the desktop. */
export function adoptWindow(view: View, onError: ErrorListener): void {
  watchForErrors(view, onError);
  provideDialogs(view);
  relayPointer(view);
  closeSchemeGaps(view);
  hideBattery(view);
  tellOfDeniedDevices(view);
  // The sandbox, as in ODD, would ignore it without a word.
  view.print = () =>
    showToast('It tried to print, which Oddshell does not allow.', 'warning', undefined);

  view.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    // Only these can be cured by allowing the bundle online.
    if (/^(https|wss):\/\//.test(blockedURI)) {
      tellShell({ oddshell: 'blocked', address: new URL(blockedURI).host });
    }
  });
  // Following an outside link in place would replace the app with an error page.
  view.navigation.addEventListener('navigate', (event) => {
    const { url } = event.destination;
    // A page nested in an online app may well be another site's.
    const isNested = view !== window && view.parent !== window && view.parent !== view;
    if (isNested || !isOutsideLink(url) || url.startsWith(`${location.origin}/`)) return;
    event.preventDefault();
    view.open(url);
  });
}

/** Keys go only to the frame that has the focus, and presses to the one under the pointer. */
export function relayKeysAndPresses(view: Window): void {
  function onPress(): void {
    // A page that cancels mousedown is not given the keyboard by the click. If the shell gave it,
    // that would cross with the click's own focus, and take the caret out of the clicked field.
    view.focus();
    tellShell({ oddshell: 'pressed' });
  }
  view.addEventListener('pointerdown', onPress, true);
  listenForShortcuts(view, {
    onShortcut: (name) => tellShell({ oddshell: 'shortcut', name }),
    onControlReleased: () => tellShell({ oddshell: 'controlReleased' }),
  });
}

/** The policy refuses the camera, the microphone and the location before anyone else hears of it. */
function tellOfDeniedDevices(view: View): void {
  const tell = (): void =>
    showToast(
      'Oddshell gives no bundle the camera, the microphone or your location.',
      'warning',
      undefined,
    );
  new view.ReportingObserver(tell, { types: ['permissions-policy-violation'] }).observe();
}

function watchForErrors(view: Window, onError: ErrorListener): void {
  view.addEventListener('error', (event) => {
    // Browsers raise this for a harmless extra layout pass.
    if (event.message.startsWith('ResizeObserver loop')) return;
    onError(event.error, describeError(event.error, event.message, event));
  });
  view.addEventListener('unhandledrejection', ({ reason }) =>
    onError(reason, `Unhandled rejection: ${describeError(reason)}`),
  );
}

/** The shell hears nothing of a pointer that is over a frame. */
function relayPointer(view: Window): void {
  // Its place is known only in a frame that fills the host page.
  if (view !== window && view.parent !== window) return;
  view.addEventListener(
    'pointermove',
    ({ isTrusted, clientX: x, clientY: y }) =>
      isTrusted && tellShell({ oddshell: 'pointer', x, y }),
    true,
  );
}

/** A .wp installs wherever it is dropped. Other files are the bundle's own business. */
export function relayDroppedBundles(view: Window, extensions: () => string[]): void {
  view.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    true,
  );
  view.addEventListener(
    'drop',
    (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!files.some(({ name }) => hasExtension(name, extensions()))) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      tellShell({ oddshell: 'files', files });
    },
    true,
  );
}
