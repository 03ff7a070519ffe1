import type { ProcessMetric } from 'electron';
import type { Costs } from '../../../shared/budget';

/** A wallpaper or a widget on show, and the PIDs of its renderers. */
export interface Spender {
  slug: string;
  pids: number[];
}

/** Tells what each has cost since it was last asked, from the CPU time of Electron's processes. */
export class Meter {
  #lastMs = 0;
  #lastSeconds = new Map<number, number>();

  read(spenders: Spender[], processes: ProcessMetric[], nowMs: number): Costs {
    const seconds = new Map(processes.map(({ pid, cpu }) => [pid, cpu.cumulativeCPUUsage ?? 0]));
    const [before, elapsedS] = [this.#lastSeconds, (nowMs - this.#lastMs) / 1000];
    [this.#lastSeconds, this.#lastMs] = [seconds, nowMs];
    // A process that is new counts from its second reading.
    const coresOf = (pid: number): number =>
      Math.max(0, (seconds.get(pid) ?? 0) - (before.get(pid) ?? Infinity)) / elapsedS;
    const coresOfType = (type: ProcessMetric['type']): number =>
      sum(processes.filter((one) => one.type === type).map(({ pid }) => coresOf(pid)));

    // The GPU process composes for every page, apps too. Each pays in proportion to its own work.
    const markUp = 1 + coresOfType('GPU') / (coresOfType('Tab') || Infinity);
    const sharers = (pid: number): number =>
      spenders.filter(({ pids }) => pids.includes(pid)).length;
    const costs = new Map<string, number>();
    for (const { slug, pids } of spenders) {
      const own = sum([...new Set(pids)].map((pid) => coresOf(pid) / sharers(pid)));
      costs.set(slug, (costs.get(slug) ?? 0) + own * markUp);
    }
    return Object.fromEntries(costs);
  }
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
