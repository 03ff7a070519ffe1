import { Ellipsis, Monitor, PanelRight, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { moved, resized, type Edge, type Point, type Rect } from '../../../shared/geometry';
import { WIDGET_HEADER_PX } from '../../../shared/outside-ipc';
import type { PlacedWidget } from '../../../shared/preferences';
import { isDesktopCovered } from '../backdrop/covered';
import { BundleFrame } from '../frames/bundle-frame';
import { widgetMenu } from '../menus/menus';
import { useServices } from '../services';
import { IconButton } from '../ui/button';
import { drag } from '../ui/drag';
import { viewport } from '../viewport';
import { fitInside } from '../windows/geometry';
import { CardEdges, CardHeader } from './card-parts';
import type { Slot } from './rail-layout';
import type { ShownWidget } from './widget-layout';
import { useWidgetPace } from './widget-pace';

/** A card let go this near the right edge goes back on the rail. */
const DOCKING_PX = 48;
/** One let go this far outside the window goes on the real desktop. Less may be a slip. */
const LEAVING_PX = 32;

interface WidgetCardProps {
  widget: ShownWidget;
  /** Its place on the rail, unless it has been dragged off. */
  slot?: Slot;
  /** On another page of the rail. */
  isAway: boolean;
}

export function WidgetCard({ widget, slot, isAway }: WidgetCardProps): JSX.Element {
  const services = useServices();
  const { widgets, overlays, bridge } = services;
  const { slug, bundle, position } = widget;
  const { label, description, resizable, maxWidth } = bundle.manifest;
  const card = useRef<HTMLElement>(null);
  const [isLeaving, setIsLeaving] = useState(false);
  const { width, height } = slot ?? {
    width: widget.width,
    height: widget.height + WIDGET_HEADER_PX,
  };
  const close = (): void => void widgets.remove(slug);
  const showMenu = (event: MouseEvent): void =>
    overlays.showMenu(event, widgetMenu(services, bundle));
  const onScreen = (at: Point): Rect => fitInside({ ...at, width, height }, viewport.value);
  const current = (): Rect => {
    const { x = 0, y = 0 } = card.current?.getBoundingClientRect() ?? {};
    return { x, y, width, height: height - WIDGET_HEADER_PX };
  };
  useWidgetPace(slug, !isAway && !isDesktopCovered(services));

  function after(from: Rect, edge: Edge | null, offset: Point): Partial<PlacedWidget> {
    if (!edge) {
      const { x, y } = onScreen(moved(from, offset));
      return { position: { x, y }, width: Math.min(from.width, maxWidth) };
    }
    const { x, y, ...size } = resized(from, edge, offset, bundle.manifest);
    return { ...size, position: position && { x, y } };
  }

  function follow(press: PointerEvent, edge: Edge | null): void {
    const from = current();
    let change: Partial<PlacedWidget> = {};
    drag(press, {
      move(offset, pointer) {
        change = after(from, edge, offset);
        widgets.dragged.value = { slug, change };
        setIsLeaving(!edge && isOutsideWindow(pointer));
      },
      end(pointer) {
        if (!edge && isOutsideWindow(pointer)) return void dropOnDesktop(press, from);
        const isHome = (change.position?.x ?? 0) + (change.width ?? 0) > innerWidth - DOCKING_PX;
        if (!edge && isHome) widgets.dock(slug, dockedBelow(pointer));
        else widgets.place(slug, change);
        widgets.dragged.value = undefined;
      },
    });
  }

  async function dropOnDesktop(press: PointerEvent, from: Rect): Promise<void> {
    // On the rail its card may be wider than its own window will be.
    const share = (press.clientX - from.x) / from.width;
    const grab = { x: share * widget.width, y: press.clientY - from.y };
    try {
      await bridge.dropWidget(slug, grab);
    } finally {
      setIsLeaving(false);
      widgets.dragged.value = undefined;
    }
  }

  const at = position && onScreen(position);
  // On the rail a card is held by its right edge, so it grows to the left.
  const edges: Edge[] = position ? ['s', 'e', 'w', 'se', 'sw'] : ['s', 'w', 'sw'];
  return (
    <section
      ref={card}
      class="widget"
      aria-label={label}
      aria-description={description}
      data-slug={slug}
      data-docked={!at}
      inert={isAway}
      style={{ width, height, left: at?.x, right: slot?.right, top: at?.y ?? slot?.top }}
    >
      <CardHeader
        manifest={bundle.manifest}
        onPress={follow}
        onNudge={(offset, edge) => widgets.place(slug, after(current(), edge, offset))}
        onMenu={showMenu}
      >
        {at && (
          <IconButton
            icon={PanelRight}
            label="Line up with the others"
            onClick={() => widgets.dock(slug)}
          />
        )}
        <IconButton icon={Ellipsis} label="Widget menu" onClick={showMenu} />
        <IconButton icon={X} label="Take out of the Oddshell window" onClick={close} />
      </CardHeader>
      <div class="widget-content" style={{ maxWidth }}>
        <BundleFrame bundle={bundle} onClose={close} />
      </div>
      {isLeaving && (
        <p class="widget-leaving" role="status">
          <Monitor size={22} /> Let go to put it on your desktop
        </p>
      )}
      {resizable && <CardEdges edges={edges} onPress={follow} />}
    </section>
  );
}

function isOutsideWindow({ x, y }: Point): boolean {
  return Math.max(-x, -y, x - innerWidth, y - innerHeight) > LEAVING_PX;
}

/** The slug of the first card in the rail's outer column whose middle is below a point. */
function dockedBelow({ y }: Point): string | undefined {
  return [...document.querySelectorAll<HTMLElement>('.widget[data-docked=true]:not([inert])')]
    .map((card) => ({ slug: card.dataset.slug, box: card.getBoundingClientRect() }))
    .filter(({ box }) => box.right > innerWidth - DOCKING_PX)
    .sort((a, b) => a.box.top - b.box.top)
    .find(({ box }) => box.top + box.height / 2 > y)?.slug;
}
