import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeCores, describeLowering, TOO_HEAVY, type Costs } from '../../../shared/budget';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { Caption } from '../ui/settings-row';

const REFRESH_MS = 2000;

/** What a wallpaper or a widget has been measured to cost, and what the budget has taken from it. */
export function CostRow({ slug }: { slug: string }): JSX.Element | null {
  const { bridge, model } = useServices();
  const [costs, setCosts] = useState<Costs>({});
  useEffect(() => {
    const refresh = async (): Promise<void> => {
      const latest = (await bridge.budgetStatus()).costs;
      // After each change there is nothing to tell for a few seconds.
      if (Object.keys(latest).length > 0) setCosts(latest);
    };
    const timer = setInterval(() => void refresh(), REFRESH_MS);
    void refresh();
    return () => clearInterval(timer);
  }, []);

  const lowering = model.lowering.value;
  const isStill = lowering.stills.includes(slug);
  const [now, full] = [isStill ? undefined : costs[slug], model.preferences.costs.value[slug]];
  const sentences = [
    now !== undefined && `It uses ${describeCores(now)} now.`,
    full !== undefined && `At full quality it took ${describeCores(full)}.`,
    isStill ? TOO_HEAVY : now !== undefined && describeLowering(lowering),
  ].filter(Boolean);
  if (sentences.length === 0) return null;
  return (
    <div class="settings-row">
      <Caption label="Cost on this computer" hint={sentences.join(' ')} />
      {isStill && <Button onClick={() => void bridge.retryWallpapers()}>Try again</Button>}
    </div>
  );
}
