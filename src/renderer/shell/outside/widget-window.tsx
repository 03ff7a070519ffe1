import { Ellipsis, Lock } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { BundleOf } from '../../../shared/bundle';
import type { Edge } from '../../../shared/geometry';
import { OPAQUE_PARAMETER, WIDGET_HEADER_PX } from '../../../shared/outside-ipc';
import { BundleFrame } from '../frames/bundle-frame';
import { NoticeStack } from '../notices/notice-stack';
import { QuestionSheet } from '../notices/question-sheet';
import { CardEdges, CardHeader } from '../rail/card-parts';
import { useWidgetPace } from '../rail/widget-pace';
import { useServices } from '../services';
import { IconButton } from '../ui/button';
import { drag } from '../ui/drag';
import './outside.css';
import { useWidgetLook } from './widget-look';

const EDGES: Edge[] = ['s', 'e', 'w', 'se', 'sw'];
const isOpaque = new URLSearchParams(location.search).has(OPAQUE_PARAMETER);

/** The whole page of a widget that is on the user's real desktop. The main process moves its window. */
export function WidgetWindow({ widget }: { widget: BundleOf<'widget'> }): JSX.Element {
  const { model, bridge, widgets } = useServices();
  const { slug, label } = widget.manifest;
  const placed = model.preferences.widgets.value.find((one) => one.slug === slug);
  const isLocked = placed?.outside?.isLocked ?? false;
  const resizable = widget.manifest.resizable && !isLocked;
  const [isSeen, setIsSeen] = useState(true);
  useEffect(() => bridge.on('widgetSeen', setIsSeen), []);
  useWidgetPace(slug, isSeen);
  const isBare = !isOpaque && (placed?.outside?.isBare ?? false);
  const isThemed = useWidgetLook(slug, isBare);

  // A widget can claim to have been pressed, and must not take the keyboard from another program so.
  const focus = (): void => void (navigator.userActivation.isActive && bridge.focusWidget(slug));
  function showMenu(event: MouseEvent): void {
    event.preventDefault();
    void bridge.showWidgetMenu(slug);
  }
  function follow(press: PointerEvent, edge: Edge | null): void {
    const grab = { x: press.clientX, y: press.clientY };
    drag(press, {
      move: () => void bridge.dragWidget(slug, edge, grab, false),
      end: () => void bridge.dragWidget(slug, edge, grab, true),
    });
  }

  return (
    <main
      class={`widget widget-window ${isThemed ? 'themed' : ''}`}
      aria-label={label}
      data-opaque={isOpaque}
      data-bare={isBare}
      style={{ '--header-height': `${WIDGET_HEADER_PX}px` }}
      onPointerDown={focus}
    >
      <CardHeader
        manifest={{ label, resizable, movable: !isLocked }}
        onPress={follow}
        onNudge={(offset, edge) => void bridge.nudgeWidget(slug, edge, offset)}
        onMenu={showMenu}
      >
        {isLocked && <Lock size={12} aria-label="Locked" />}
        <IconButton icon={Ellipsis} label="Widget menu" onClick={showMenu} />
      </CardHeader>
      <div class="widget-content">
        <BundleFrame bundle={widget} onClose={() => void widgets.remove(slug)} onPress={focus} />
      </div>
      {resizable && <CardEdges edges={EDGES} onPress={follow} />}
      <NoticeStack />
      <QuestionSheet />
    </main>
  );
}
