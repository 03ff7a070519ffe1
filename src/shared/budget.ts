// What wallpapers and widgets may cost together, and what they give up to keep to that. Costs are in cores.
import { DEFAULT_PREFERENCES, type Preferences } from './preferences';

/** Caps, under whatever the user has chosen. */
export interface Quality {
  maxFps: number | null;
  renderScale: number;
}

export interface Lowering extends Quality {
  /** The slugs of those that did not fit even at the lowest quality. */
  stills: string[];
}

export const NOTHING_LOWERED: Lowering = { maxFps: null, renderScale: 1, stills: [] };

/** By slug. */
export type Costs = Record<string, number>;

export interface BudgetStatus extends Lowering {
  /** Null while the budget is off. */
  limit: number | null;
  /** Over the last few seconds. Empty until those have been measured. */
  costs: Costs;
}

export const TOO_HEAVY =
  'It costs more than your processor budget even at the lowest quality, so it holds still. Raise the budget in Settings, or choose another.';

export function totalOf(costs: Costs): number {
  return Object.values(costs).reduce((total, cores) => total + cores, 0);
}

/** At full quality it would not fit by itself. With the budget off, the default one is the measure. */
export function isHeavy(
  slug: string,
  { costs, budget }: Pick<Preferences, 'costs' | 'budget'>,
): boolean {
  return (costs[slug] ?? 0) > (budget ?? DEFAULT_PREFERENCES.budget ?? Infinity);
}

export function describeCores(cores: number): string {
  return `${Math.round(cores * 100)}% of a core`;
}

export function describeLowering({ maxFps, renderScale }: Quality): string | null {
  const lowered = [
    maxFps !== null && `${maxFps} frames a second`,
    renderScale < 1 && `${renderScale * 100}% of the resolution`,
  ].filter(Boolean);
  return lowered.length > 0
    ? `To keep to the budget, it is lowered to ${lowered.join(' and ')}.`
    : null;
}
