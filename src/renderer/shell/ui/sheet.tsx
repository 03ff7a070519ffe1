import type { ComponentChildren, JSX } from 'preact';
import { useModal } from './modal';
import './sheet.css';

interface SheetProps {
  title: string;
  children: ComponentChildren;
  actions: ComponentChildren;
  onCancel: () => void;
  onSubmit?: () => void;
  isWide?: boolean;
}

/** A modal dialog with a title and buttons. Escape cancels. */
export function Sheet(props: SheetProps): JSX.Element {
  const { title, children, actions, onCancel, onSubmit, isWide } = props;
  const dialog = useModal();
  const instead = (action?: () => void) => (event: Event) => {
    event.preventDefault();
    // One sheet may lie inside another.
    event.stopPropagation();
    action?.();
  };
  return (
    <dialog
      ref={dialog}
      class="sheet themed"
      data-wide={isWide}
      aria-label={title}
      onCancel={instead(onCancel)}
    >
      <form onSubmit={instead(onSubmit)}>
        <h2>{title}</h2>
        <div class="sheet-body">{children}</div>
        <div class="sheet-actions row">{actions}</div>
      </form>
    </dialog>
  );
}
