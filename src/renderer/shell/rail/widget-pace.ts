import { useEffect } from 'preact/hooks';
import { useServices } from '../services';

/** Tells a widget how fast to move, and to rest while it cannot be seen. */
export function useWidgetPace(slug: string, isInView: boolean): void {
  const { frames, model } = useServices();
  const frame = frames.of(slug);
  const isRunning = frame?.state.value === 'running';
  const { maxFps, pausedBy, isUnseen } = model.pace(!isInView, slug);
  const { mayHaveGpu } = model.system;
  const isStill = pausedBy !== null;
  const isSlowed = maxFps !== model.preferences.maxFps.value;
  useEffect(() => {
    if (isRunning) frame.send('pace', { isSeen: !isUnseen, isStill, isSlowed, maxFps, mayHaveGpu });
  }, [frame, isRunning, isUnseen, isStill, isSlowed, maxFps]);
}
