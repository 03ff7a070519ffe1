import type { Unsubscribe } from '../../shared/emitter';
import type { Point, Rect } from '../../shared/geometry';
import { runsJavaScript } from '../../shared/manifest';
import { reportUnexpected } from '../../shared/unexpected';
import type { OsWatcher } from '../os/watcher';
import type { Stage } from './stage';

/** The stage eases towards each position, so a few a second look smooth. */
const POLL_MS = 100;

/** A wallpaper gets no pointer events: it lies behind the icons. */
export function followCursor(os: OsWatcher, running: [Stage, Rect][]): Unsubscribe | undefined {
  const windows = running.filter(([{ scene }]) => runsJavaScript(scene.manifest));
  if (windows.length === 0) return undefined;
  let last: Point | undefined;
  async function look(): Promise<void> {
    const cursor = await os.pointer();
    if (cursor.x === last?.x && cursor.y === last.y) return;
    last = cursor;
    for (const [stage, { x, y }] of windows) {
      stage.send('pointer', { x: cursor.x - x, y: cursor.y - y });
    }
  }
  const timer = setInterval(() => void look().catch(reportUnexpected), POLL_MS);
  return () => clearInterval(timer);
}
