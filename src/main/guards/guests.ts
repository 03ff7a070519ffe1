// An app's host page is a <webview> guest of the shell: a top-level page, with a session of its own.
import path from 'node:path';
import type { Input, WebContents } from 'electron';
import type { ShellEvents } from '../../shared/ipc';
import { GUEST_FLAG } from '../../shared/relay';
import { RESERVED_SHORTCUTS, shortcutFor } from '../../shared/shortcuts';
import { hostPageUrl } from '../../shared/urls';
import type { AppSessions } from '../app-sessions/app-sessions';
import type { Library } from '../library/library';
import { APP_PREFERENCES } from '../shell/host-preferences';
import type { ShellLink } from '../shell/shell-link';

/** Whatever the element asks for, a guest is only ever an app's host page in that app's partition. */
export function guardGuests(
  page: WebContents,
  library: Library,
  apps: AppSessions,
  preloadFolder: string,
): void {
  page.on('will-attach-webview', (event, preferences, { src, partition = '' }) => {
    const app = library.atHost(apps.hostOfPartition(partition));
    if (!app || src !== hostPageUrl(app)) return event.preventDefault();
    for (const key of Object.keys(preferences)) Reflect.deleteProperty(preferences, key);
    Object.assign(preferences, APP_PREFERENCES, {
      partition,
      preload: path.join(preloadFolder, 'relay.cjs'),
      additionalArguments: [GUEST_FLAG],
      // Each is judged by the navigation guard instead.
      disablePopups: false,
    });
  });
}

/**
 * Hears what the desktop must know even where no script of ours is listening, as in a frame that the
 * app has made. Other shortcuts reach the menu bar, if the app leaves them unhandled.
 */
export function hearGuests(page: WebContents, apps: AppSessions, link: ShellLink): void {
  page.on('did-attach-webview', (_, guest) => {
    const host = apps.hostOf(guest.session) ?? '';
    const tell = (input: ShellEvents['appInput']['input']): unknown =>
      link.sendTo(page, 'appInput', { host, input });
    guest.on(
      'input-event',
      (_event, { type }) => (type === 'mouseDown' || type === 'touchStart') && tell('pressed'),
    );
    guest.on('before-input-event', (event, input) => {
      if (input.type === 'keyUp' && input.key === 'Control') tell('controlReleased');
      // The menu hears of a key only once the page has passed it up, which may be after its release.
      if (input.type !== 'keyDown') return;
      if (!input.isAutoRepeat) tell(input.key === 'Escape' ? 'escape' : 'typed');
      const name = shortcutOf(input);
      const isReserved = name !== undefined && RESERVED_SHORTCUTS.includes(name);
      guest.setIgnoreMenuShortcuts(isReserved);
      // After a cancelled key Chromium drops the releases too, and the switcher waits for Control's.
      if (name === 'close') event.preventDefault();
      if (isReserved) tell(name);
    });
  });
}

export function shortcutOf({
  key,
  control,
  meta,
  shift,
  alt,
}: Input): ReturnType<typeof shortcutFor> {
  const press = { key, ctrlKey: control, metaKey: meta, shiftKey: shift, altKey: alt };
  return shortcutFor(press, process.platform === 'darwin');
}
