import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Point } from '../../../shared/geometry';
import type { Action } from '../overlays';
import { useServices } from '../services';
import { dismissedBy, useModal } from '../ui/modal';
import { viewport } from '../viewport';
import { fitInside } from '../windows/geometry';
import './menus.css';

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

export function ContextMenu(): JSX.Element | null {
  const menu = useServices().overlays.menu.value;
  return menu && <OpenMenu {...menu} />;
}

function OpenMenu({ at, actions }: { at: Point; actions: Action[] }): JSX.Element {
  const { overlays } = useServices();
  const dialog = useModal();
  const close = (): void => void (overlays.menu.value = null);

  useLayoutEffect(() => {
    if (!dialog.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = dialog.current;
    const { x, y } = fitInside({ ...at, width, height }, viewport.value);
    style.inset = `${y}px auto auto ${x}px`;
  }, [at]);

  function moveFocus(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    const items = [...(dialog.current?.querySelectorAll('button') ?? [])];
    const index = items.findIndex((item) => item === event.target);
    if (step) items.at((index + step) % items.length)?.focus();
  }

  function choose({ run }: Action): void {
    // Closed first, so that the focus it gives back does not undo where the action puts it.
    dialog.current?.close();
    close();
    run();
  }

  return (
    <dialog
      ref={dialog}
      class="menu themed"
      aria-label="Menu"
      onContextMenu={(event) => event.preventDefault()}
      {...dismissedBy(close)}
    >
      <div role="menu" onKeyDown={moveFocus}>
        {actions.map((action) => (
          <button key={action.label} class="row" role="menuitem" onClick={() => choose(action)}>
            <action.icon size={15} /> {action.label}
          </button>
        ))}
      </div>
    </dialog>
  );
}
