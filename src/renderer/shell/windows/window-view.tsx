import { useSignal, type Signal } from '@preact/signals';
import { Ellipsis, Maximize2, Minimize2, Minus, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { EDGES, moved, resized, type Edge, type Rect } from '../../../shared/geometry';
import { windowMenu } from '../menus/menus';
import { useServices } from '../services';
import { IconButton } from '../ui/button';
import { arrowOffset, drag } from '../ui/drag';
import { IconTile } from '../ui/icon-tile';
import { keepInReach, snapAt, type Fill } from './geometry';
import { TITLE_BAR_PX } from './window-kinds';
import type { ShownWindow } from './window-manager';

interface WindowViewProps {
  window: ShownWindow;
  depth: number;
  snap: Signal<Fill>;
  children: ComponentChildren;
}

export function styleOf({
  x,
  y,
  width,
  height,
}: Rect): Record<'left' | 'top' | 'width' | 'height', number> {
  return { left: x, top: y, width, height };
}

export function WindowView({ window, depth, snap, children }: WindowViewProps): JSX.Element {
  const services = useServices();
  const { windows, overlays } = services;
  const { id, title, rect, bounds, fill, resizable, app } = window;
  const dragged = useSignal<Rect | undefined>(undefined);
  const isFocused = windows.focusedId.value === id;
  const toggleMaximized = (): void => windows.setFill(id, fill === 'all' ? null : 'all');

  function settle(): void {
    if (snap.value) windows.setFill(id, snap.value);
    else if (dragged.value) windows.setBounds(id, dragged.value);
    dragged.value = undefined;
    snap.value = null;
  }

  function startMove(press: PointerEvent): void {
    // A window that fills the screen shrinks back under the pointer.
    const from = fill ? { ...bounds, x: press.clientX - bounds.width / 2, y: rect.y } : rect;
    drag(press, {
      move(offset, pointer) {
        dragged.value = keepInReach(moved(from, offset), windows.area.value);
        snap.value = resizable ? snapAt(pointer, windows.area.value) : null;
      },
      end: settle,
    });
  }

  function startResize(press: PointerEvent, edge: Edge): void {
    drag(press, {
      move: (offset) => (dragged.value = resized(rect, edge, offset, window)),
      end: settle,
    });
  }

  function nudge(event: KeyboardEvent): void {
    const offset = arrowOffset(event);
    if (!offset) return;
    const isResize = event.shiftKey && resizable;
    windows.setBounds(id, isResize ? resized(rect, 'se', offset, window) : moved(rect, offset));
  }

  return (
    <section
      class={app ? 'window' : 'window themed'}
      aria-label={title}
      tabIndex={-1}
      hidden={window.minimized || window.isClosing}
      data-focused={isFocused}
      data-fill={dragged.value ? undefined : fill}
      style={{ ...styleOf(dragged.value ?? rect), zIndex: depth }}
      onPointerDownCapture={() => windows.focus(id)}
      // A frame can take the focus by itself, or late. Only a press inside it raises its window.
      onFocusIn={({ target }) => (target as Element).matches('.frame') || windows.focus(id)}
    >
      <div
        class="title-bar row"
        style={{ height: TITLE_BAR_PX }}
        onPointerDown={startMove}
        onContextMenu={(event) => overlays.showMenu(event, windowMenu(services, window))}
        onDblClick={(event) => event.target === event.currentTarget && toggleMaximized()}
      >
        <IconTile bundle={app} glyph={window.glyph} />
        <button
          class="window-title one-line"
          data-handle
          aria-description="Arrow keys move the window. With Shift, they resize it."
          onKeyDown={nudge}
        >
          {title}
        </button>
        <span class="grow" />
        <IconButton
          icon={Ellipsis}
          label="More"
          onClick={(event) => overlays.showMenu(event, windowMenu(services, window))}
        />
        <IconButton icon={Minus} label="Minimise" onClick={() => windows.minimize(id)} />
        {resizable && (
          <IconButton
            icon={fill === 'all' ? Minimize2 : Maximize2}
            label={fill === 'all' ? 'Restore' : 'Maximise'}
            onClick={toggleMaximized}
          />
        )}
        <IconButton icon={X} label="Close" onClick={() => void windows.close(id)} />
      </div>
      <div class="window-content">{children}</div>
      {resizable &&
        fill !== 'all' &&
        EDGES.map((edge) => (
          <div
            key={edge}
            class="edge"
            data-edge={edge}
            onPointerDown={(e) => startResize(e, edge)}
          />
        ))}
    </section>
  );
}
