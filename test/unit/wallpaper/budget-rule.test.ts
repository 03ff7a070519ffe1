import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  FIRST_JUDGEMENT,
  judge,
  loweringOf,
  meanOf,
  SAMPLE_MS,
} from '../../../src/main/wallpaper/budget/rule';
import { NOTHING_LOWERED, totalOf, type Costs, type Lowering } from '../../../src/shared/budget';

/**
 * The meter's samples from Electron 41 with no GPU, held at each quality in turn. The computer was
 * busy with other work, so the costs are uneven, and a fraction of what they are on an idle one.
 */
const TRACES: Record<string, Record<string, Costs[]>> = JSON.parse(
  readFileSync(new URL('../../fixtures/budget-traces.json', import.meta.url), 'utf8'),
);
const MINUTE = 60_000 / SAMPLE_MS;
const HOUR = 60 * MINUTE;
const LIMIT = 0.12;

type Source = (lowering: Lowering, at: number) => Costs;

/** Plays whichever part of a trace was recorded at the quality that the rule has chosen. */
const recorded =
  (name: string, times = 1): Source =>
  ({ maxFps, renderScale }, at) => {
    const samples = TRACES[name][`${maxFps ?? 30} fps, ${100 * renderScale}%`];
    const costs = Object.entries(samples[at % samples.length]);
    return Object.fromEntries(costs.map(([slug, cores]) => [slug, cores * times]));
  };
const page = recorded('a page that spins for 28 ms a frame');
const lightPage = recorded('a page that spins for 28 ms a frame', 0.1);

function run(source: Source, samples: number, limit: number | null = LIMIT) {
  const terms = { limit, wanted: { maxFps: 30, renderScale: 1 } };
  let judgement = FIRST_JUDGEMENT;
  let lowering = NOTHING_LOWERED;
  const changes: (Lowering & { at: number })[] = [];
  const spent: Costs[] = [];
  for (let at = 0; at < samples; at += 1) {
    spent.push(source(lowering, at));
    judgement = judge(judgement, spent[at], terms);
    const next = loweringOf(judgement, terms);
    if (JSON.stringify(next) !== JSON.stringify(lowering)) changes.push({ ...next, at });
    lowering = next;
  }
  return { lowering, changes, judgement, lastCores: totalOf(meanOf(spent.slice(-MINUTE))) };
}

test('a heavy page is within the limit in a minute, goes on moving, and is then left alone', () => {
  const { changes, lastCores, lowering } = run(page, 8 * HOUR);
  expect(lastCores).toBeLessThanOrEqual(LIMIT);
  expect(lowering).toMatchObject({ renderScale: 1, stills: [] });
  expect(changes.filter(({ at }) => at > MINUTE)).toEqual([]);
});

test.each(Object.keys(TRACES))('there is no hunting for %s, whatever the limit', (name) => {
  for (let limit = 0.05; limit < 0.4; limit += 0.01) {
    const { changes } = run(recorded(name), HOUR, limit);
    expect(changes.filter(({ at }) => at > 10 * MINUTE).length, `at ${limit}`).toBeLessThanOrEqual(
      4,
    );
  }
});

test('with no limit nothing is lowered, but the cost is still learnt', () => {
  const { changes, judgement } = run(page, HOUR, null);
  expect(changes).toEqual([]);
  expect(judgement.fullCosts.page).toBeGreaterThan(LIMIT);
});

test('the frame rate goes first, then the resolution, and then only the costliest becomes a still', () => {
  const { changes, lowering } = run(
    (lowering, at) => ({ ...lightPage(lowering, at), worker: 5 }),
    HOUR,
  );
  expect(changes.map(({ maxFps, renderScale }) => [maxFps, renderScale])).toEqual([
    [10, 1],
    [10, 0.75],
    [10, 0.5],
    [null, 1],
  ]);
  expect(lowering.stills).toEqual(['worker']);
});

test('a still that fits by itself comes back once the other has gone', () => {
  const pair: Source = (_, at) => (at < 5 * MINUTE ? { one: 0.4, two: 0.3 } : { one: 0.4 });
  expect(run(pair, 5 * MINUTE, 0.5).lowering.stills).toEqual(['one']);
  expect(run(pair, 10 * MINUTE, 0.5).lowering).toEqual(NOTHING_LOWERED);
});

test('a costly start, or a moment of work, changes nothing', () => {
  const bursts: Source = (lowering, at) =>
    at < 2 || at % MINUTE === 0 ? { page: 2 * LIMIT } : lightPage(lowering, at);
  expect(run(bursts, HOUR).changes).toEqual([]);
});

test('it comes back a step at a time when there is room', () => {
  const { changes, lowering } = run(
    (lowering, at) => (at < MINUTE ? page : lightPage)(lowering, at),
    3 * MINUTE,
  );
  expect(lowering).toEqual(NOTHING_LOWERED);
  expect(changes.slice(-2).map(({ maxFps }) => maxFps)).toEqual([20, null]);
});

test('being covered is not taken for room', () => {
  const { changes } = run((lowering, at) => (at < MINUTE ? page(lowering, at) : { page: 0 }), HOUR);
  expect(changes.at(-1).at).toBeLessThan(MINUTE);
});

test('one that always costs more than expected is tried less and less often', () => {
  const { changes } = run(({ maxFps }) => ({ cliff: maxFps === null ? 0.6 : 0.1 }), 3 * HOUR, 0.5);
  const tries = changes
    .filter(({ maxFps }) => maxFps === null)
    .map(({ at }) => Math.round(at / MINUTE));
  expect(tries).toEqual([1, 2, 8, 30, 90, 150]);
});

test('the next wallpaper starts at full quality', () => {
  const swapped: Source = (lowering, at) =>
    at < MINUTE ? page(lowering, at) : { constructor: 0.1 };
  const { changes, judgement } = run(swapped, HOUR);
  expect(changes.at(-1)).toEqual({ ...NOTHING_LOWERED, at: MINUTE });
  expect(judgement.fullCosts.constructor).toBeCloseTo(0.1);
});
