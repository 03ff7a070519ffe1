import { RESERVED_SHORTCUTS, shortcutFor, type ShortcutName } from '../../shared/shortcuts';

export const IS_MAC = navigator.userAgent.includes('Macintosh');

export interface ShortcutListener {
  onShortcut: (name: ShortcutName) => void;
  /** Ends a round of Ctrl+Tab. */
  onControlReleased: () => void;
}

/** Keys go only to the frame that has the focus, so the shell and each frame all listen. */
export function listenForShortcuts(view: Window, listener: ShortcutListener): void {
  view.addEventListener(
    'keyup',
    ({ key }) => key === 'Control' && listener.onControlReleased(),
    true,
  );
  view.addEventListener(
    'keydown',
    (event) => {
      const name = shortcutFor(event, IS_MAC);
      if (!name) return;
      event.preventDefault();
      event.stopPropagation();
      listener.onShortcut(name);
    },
    true,
  );
}

/** The main process acts on these for an app. An editor that heard Ctrl+Tab would type a tab. */
export function withholdReservedKeys(view: Window): void {
  function withhold(event: KeyboardEvent): void {
    const name = shortcutFor(event, IS_MAC);
    if (name && RESERVED_SHORTCUTS.includes(name)) event.stopImmediatePropagation();
  }
  view.addEventListener('keydown', withhold, true);
}
