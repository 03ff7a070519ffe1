import { signal } from '@preact/signals';
import type { Point } from '../../shared/geometry';
import type { Frames } from './frames/frames';

/** Where the pointer is on the desktop, whether it is over the shell or over a frame. */
export const pointer = signal<Point | undefined>(undefined);

/** Scenes and widgets follow the pointer wherever it goes. Apps hear only their own. */
export function followPointer(frames: Frames): void {
  function moveTo(point: Point, over?: object): void {
    pointer.value = point;
    for (const frame of frames.all.peek()) {
      if (frame === over || frame.bundle.manifest.type === 'app') continue;
      const { x, y } = frame.origin();
      frame.send('pointer', { x: point.x - x, y: point.y - y });
    }
  }

  addEventListener('pointermove', ({ clientX: x, clientY: y }) => moveTo({ x, y }));
  frames.heard.on(({ frame, message }) => {
    if (message.oddshell !== 'pointer') return;
    const { x, y } = frame.origin();
    moveTo({ x: x + message.x, y: y + message.y }, frame);
  });
}
