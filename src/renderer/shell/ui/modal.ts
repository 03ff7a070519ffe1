import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Emitter } from '../../../shared/emitter';

export const modalClosed = new Emitter();

/** Shows a `dialog` for as long as its component lives. The browser traps and restores the focus. */
export function useModal(): RefObject<HTMLDialogElement> {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      modalClosed.emit();
    };
  }, []);
  return dialog;
}

interface Dismissal {
  onCancel: (event: Event) => void;
  onPointerDown: (event: PointerEvent) => void;
}

/** For a dialog that goes on Escape, or on a press outside it. */
export function dismissedBy(close: () => void): Dismissal {
  return {
    onCancel: close,
    // The backdrop counts as the dialog itself, whose content covers the rest of it.
    onPointerDown: ({ target, currentTarget }) => target === currentTarget && close(),
  };
}
