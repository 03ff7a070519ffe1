import { useEffect, useState } from 'preact/hooks';
import type { BundleOf } from '../../../shared/bundle';
import { CROSSFADE_MS } from '../../../shared/crossfade';
import { runningHost } from '../../../shared/urls';

/** A stage's page. Scenes that share one cross-fade within it. */
export interface Layer {
  key: string;
  scene: BundleOf<'scene'>;
  url: string;
}

export interface ShownLayer extends Layer {
  role: 'current' | 'covering' | 'fading';
  /** Call once it runs or has failed. */
  onSettled: () => void;
}

/** The last page stays over the next until that has something to show, and then fades out. */
export function useLayers(
  current: Layer | undefined,
  mayStay: (layer: Layer) => boolean,
): ShownLayer[] {
  const [settled, setSettled] = useState<{ last?: Layer; before?: Layer }>({});
  const isFading = settled.last?.key === current?.key;
  const leaving = isFading ? settled.before : settled.last;

  useEffect(() => {
    if (!settled.before) return undefined;
    const timer = setTimeout(() => setSettled(({ last }) => ({ last })), CROSSFADE_MS);
    return () => clearTimeout(timer);
  }, [settled.before]);

  if (!current) return [];
  const onSettled = (): void =>
    setSettled(({ last, before }) => ({
      last: current,
      before: last?.key === current.key ? before : last,
    }));
  const layers: ShownLayer[] = [{ ...current, role: 'current', onSettled }];
  if (leaving && mayStay(leaving) && canRunTogether(leaving.scene, current.scene))
    layers.push({ ...leaving, role: isFading ? 'fading' : 'covering', onSettled: () => undefined });
  // A frame that is moved in the document loads again, so their order must not depend on their roles.
  return layers.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** A frame is known by its host, and by its bundle's slug. */
function canRunTogether(a: BundleOf<'scene'>, b: BundleOf<'scene'>): boolean {
  return runningHost(a) !== runningHost(b) && a.manifest.slug !== b.manifest.slug;
}
