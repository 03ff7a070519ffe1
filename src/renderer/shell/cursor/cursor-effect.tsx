import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { pointer } from '../pointer';
import { useServices } from '../services';
import './cursor.css';
import { Trail } from './trail';

/** A cursor set is only colours and the name of a recipe. The drawing is ours. */
export function CursorEffect(): JSX.Element {
  const { model } = useServices();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { reduceMotion } = model.preferences;
  const set = reduceMotion.value ? undefined : model.applied('cursor-set');

  useEffect(() => {
    if (!set || !canvas.current) return undefined;
    const trail = new Trail(canvas.current, set.manifest.effects);
    const stopFollowing = pointer.subscribe((point) => point && trail.moveTo(point));
    return () => {
      stopFollowing();
      trail.destroy();
    };
  }, [set?.revision]);

  return <canvas ref={canvas} class="cursor-effect" aria-hidden hidden />;
}
