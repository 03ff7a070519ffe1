import type { ReadonlySignal } from '@preact/signals';
import type { MessagesToFrame } from '../../../shared/frame-messages';
import type { Frames } from '../frames/frames';

export function tellScene<Type extends keyof MessagesToFrame>(
  frames: Frames,
  type: Type,
  body: MessagesToFrame[Type],
): void {
  for (const frame of frames.all.peek()) {
    if (frame.bundle.manifest.type === 'scene') frame.send(type, body);
  }
}

/** Tells the scene of each change, and a stage that has just loaded of how things stand. */
export function keepSceneInformed<Type extends keyof MessagesToFrame>(
  frames: Frames,
  type: Type,
  state: ReadonlySignal<MessagesToFrame[Type]>,
): void {
  state.subscribe((latest) => tellScene(frames, type, latest));
  frames.ready.on(
    (frame) => frame.bundle.manifest.type === 'scene' && frame.send(type, state.peek()),
  );
}
