import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeProgress, type ConversionProgress } from '../../../shared/conversion';
import { useServices } from '../services';
import './conversion-bar.css';

/** Nothing, unless a video of this offer is being converted. Declining the offer stops that. */
export function ConversionBar({ offerId }: { offerId: string }): JSX.Element | null {
  const { bridge } = useServices();
  const [progress, setProgress] = useState<ConversionProgress>();
  useEffect(
    () => bridge.on('converting', ({ id, ...latest }) => id === offerId && setProgress(latest)),
    [offerId],
  );
  if (!progress) return null;
  return (
    <label class="conversion-bar soft">
      {describeProgress(progress)}
      <progress value={progress.done ?? undefined} />
    </label>
  );
}
