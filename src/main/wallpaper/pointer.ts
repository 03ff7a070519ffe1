// A wallpaper gets no pointer events of its own: it lies behind the icons.
import type { BundleOf } from '../../shared/bundle';
import type { Unsubscribe } from '../../shared/emitter';
import { contains, type Point, type Rect } from '../../shared/geometry';
import { importedOf, privateFeedsOf } from '../../shared/imported';
import { runsJavaScript } from '../../shared/manifest';
import { reportUnexpected } from '../../shared/unexpected';
import type { OsWatcher } from '../os/watcher';
import type { Stage } from './stage';

/** A scene eases towards each position, so a few a second look smooth. */
const POLL_MS = 100;
/** A page draws the pointer where it is told, so it is told more often while that moves. */
const PAGE_POLL_MS = 16;
const MOVING_FOR_MS = 300;

export type MayClick = (scene: BundleOf<'scene'>) => boolean;
type Running = [Stage, Rect][];

export function followPointer(os: OsWatcher, running: Running, mayClick: MayClick): Unsubscribe {
  const moved = running.filter(([{ scene }]) => runsJavaScript(scene.manifest));
  const clicked = running.filter(([{ scene }]) =>
    privateFeedsOf(scene.manifest).includes('clicks'),
  );
  const stopMoves = moved.length > 0 ? relayMoves(os, moved) : undefined;
  const stopPresses = clicked.length > 0 ? relayPresses(os, clicked, mayClick) : undefined;
  return () => {
    stopMoves?.();
    stopPresses?.();
  };
}

const within = ({ x, y }: Rect, point: Point): Point => ({ x: point.x - x, y: point.y - y });

function relayMoves(os: OsWatcher, windows: Running): Unsubscribe {
  const hasPage = windows.some(([{ scene }]) => importedOf(scene.manifest));
  let last: Point | undefined;
  let movedAtMs = -Infinity;
  let timer: NodeJS.Timeout | undefined;
  async function look(): Promise<void> {
    const pointer = await os.pointer();
    if (pointer.x === last?.x && pointer.y === last.y) return;
    [last, movedAtMs] = [pointer, performance.now()];
    for (const [stage, area] of windows) stage.send('pointer', within(area, pointer));
  }
  function wait(): void {
    const isQuick = hasPage && performance.now() - movedAtMs < MOVING_FOR_MS;
    timer = setTimeout(
      () => {
        wait();
        look().catch(reportUnexpected);
      },
      isQuick ? PAGE_POLL_MS : POLL_MS,
    );
  }
  wait();
  return () => clearTimeout(timer);
}

/** A release goes only where its press went, so a page hears nothing of clicks in other programs. */
function relayPresses(os: OsWatcher, windows: Running, mayClick: MayClick): Unsubscribe {
  let pressed: Running[number] | undefined;
  const watching = os.onPress((press) => {
    if (press.isDown)
      pressed = windows.find(([{ scene }, area]) => contains(area, press) && mayClick(scene));
    pressed?.[0].send('press', { ...press, ...within(pressed[1], press) });
    if (!press.isDown) pressed = undefined;
  });
  const started = watching.catch(reportUnexpected);
  return () => void started.then((stop) => stop?.());
}
