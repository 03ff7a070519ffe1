import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import './sheet.css';

interface SheetProps {
  title: string;
  children: ComponentChildren;
  actions: ComponentChildren;
  onCancel: () => void;
  onSubmit?: () => void;
}

/** A modal dialog. The browser traps the focus, and Escape cancels. */
export function Sheet({ title, children, actions, onCancel, onSubmit }: SheetProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  const instead = (action?: () => void) => (event: Event) => {
    event.preventDefault();
    action?.();
  };
  return (
    <dialog ref={dialog} class="sheet" aria-label={title} onCancel={instead(onCancel)}>
      <form onSubmit={instead(onSubmit)}>
        <h2>{title}</h2>
        <div class="sheet-body">{children}</div>
        <div class="sheet-actions row">{actions}</div>
      </form>
    </dialog>
  );
}
