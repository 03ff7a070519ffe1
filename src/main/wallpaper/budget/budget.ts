import { isDeepStrictEqual } from 'node:util';
import type { BudgetStatus, Costs } from '../../../shared/budget';
import { Emitter } from '../../../shared/emitter';
import { paceFor } from '../../../shared/pause-rules';
import type { OsWatcher } from '../../os/watcher';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { Stages } from '../stages';
import { FIRST_JUDGEMENT, judge, loweringOf, meanOf, SAMPLE_MS, type Terms } from './rule';

/** A remembered cost is written again only when it is this far out, in cores. */
const WORTH_SAVING = 0.1;

/** What each has cost since the last call. */
export type Measure = () => Costs;

/** Keeps the wallpapers and widgets within what the user allows them. */
export class Budget {
  /** Gives the slug of one that has become its still. */
  readonly stilled = new Emitter<string>();
  #judgement = FIRST_JUDGEMENT;
  #terms: Terms;

  constructor(
    private readonly stages: Stages,
    private readonly preferences: PreferenceStore,
    private readonly os: Pick<OsWatcher, 'power' | 'followPower'>,
  ) {
    this.#terms = this.#readTerms();
  }

  start(measure: Measure): void {
    const followTerms = (): void => {
      if (!isDeepStrictEqual(this.#terms, this.#readTerms())) this.retry();
    };
    this.os.followPower(followTerms);
    this.preferences.changed.on(followTerms);
    followTerms();
    setInterval(() => this.#take(measure()), SAMPLE_MS);
  }

  /** Gives everything its full quality again. */
  retry(): void {
    this.#terms = this.#readTerms();
    this.#judgement = FIRST_JUDGEMENT;
    this.stages.lower(loweringOf(this.#judgement, this.#terms));
  }

  status(): BudgetStatus {
    const costs = Object.entries(meanOf(this.#judgement.recent));
    return {
      limit: this.#readTerms().limit,
      costs: Object.fromEntries(costs.map(([slug, cores]) => [slug, toHundredths(cores)])),
      ...this.stages.lowering,
    };
  }

  #take(sample: Costs): void {
    const before = this.stages.lowering.stills;
    this.#judgement = judge(this.#judgement, sample, this.#terms);
    const lowering = loweringOf(this.#judgement, this.#terms);
    this.stages.lower(lowering);
    for (const slug of lowering.stills) if (!before.includes(slug)) this.stilled.emit(slug);
    // On battery the frame rate may be lower, and a heavy one would pass for light.
    if (!this.os.power.isOnBattery) this.#remember(this.#judgement.fullCosts);
  }

  #remember(measured: Costs): void {
    const { costs, budget } = this.preferences.current;
    const isOver = (cores: number): boolean => cores > (budget ?? Infinity);
    const news = Object.entries(measured).filter(([slug, cores]) => {
      const saved = costs[slug];
      if (saved === undefined || Math.abs(cores - saved) >= WORTH_SAVING) return true;
      return isOver(toHundredths(cores)) && !isOver(saved);
    });
    if (news.length === 0) return;
    const rounded = news.map(([slug, cores]) => [slug, toHundredths(cores)] as const);
    this.preferences.update({ costs: { ...costs, ...Object.fromEntries(rounded) } });
  }

  #readTerms(): Terms {
    const { current } = this.preferences;
    const { budget, batteryBudget } = current;
    const { maxFps, renderScale } = paceFor(this.os.power, current);
    return {
      limit: this.os.power.isOnBattery ? batteryBudget : budget,
      wanted: { maxFps, renderScale },
    };
  }
}

const toHundredths = (cores: number): number => Math.round(cores * 100) / 100;
