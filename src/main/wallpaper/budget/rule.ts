// When to lower the quality, and when to raise it again. Time is counted in samples.
import {
  NOTHING_LOWERED,
  totalOf,
  type Costs,
  type Lowering,
  type Quality,
} from '../../../shared/budget';

export const SAMPLE_MS = 2000;

/** Each divides a display's 60, so that frames stay evenly spaced. */
const FRAME_RATES = [30, 20, 15, 10];
const RENDER_SCALES = [0.75, 0.5];
const DISPLAY_FPS = 60;

/** Starting, and changing the quality, cost more than running does. */
const SETTLING_SAMPLES = 2;
const JUDGED_SAMPLES = 3;
/** Below this, all is paused or covered, which says nothing of what it costs to run. */
const RESTING_CORES = 0.004;
/** One that is paused may still take a little, for its own timers. */
const MOVING_CORES = 0.02;
/** The next step up must be expected to fit in this share of the limit. */
const HEADROOM = 0.85;
/** How long there must be room first. It grows each time that a step up has to be taken back. */
const PATIENCE = { least: 20_000 / SAMPLE_MS, most: 3_600_000 / SAMPLE_MS, growth: 4 };
/** A step up that has lasted this long was right. */
const PROVEN_SAMPLES = 600_000 / SAMPLE_MS;

export interface Terms {
  limit: number | null;
  /** The quality that the user's other settings ask for. */
  wanted: Quality;
}

export interface Judgement {
  /** A place on the ladder, where 0 is the wanted quality. */
  step: number;
  /** What each cost at the lowest quality. */
  stills: Costs;
  /** Who was on show in the last sample. */
  cast: string[];
  settling: number;
  recent: Costs[];
  samplesWithRoom: number;
  patience: number;
  /** Only while the last step up may yet prove wrong. */
  samplesSinceRaised?: number;
  /** What each has been seen to cost at the wanted quality. */
  fullCosts: Costs;
}

export const FIRST_JUDGEMENT: Judgement = {
  step: 0,
  stills: {},
  cast: [],
  settling: SETTLING_SAMPLES,
  recent: [],
  samplesWithRoom: 0,
  patience: PATIENCE.least,
  fullCosts: {},
};

/** `sample` has all that are on show, at rest or not. New terms start from `FIRST_JUDGEMENT`. */
export function judge(last: Judgement, sample: Costs, terms: Terms): Judgement {
  // Nothing more can be taken from a still, and the others are not to pay for it.
  const costs = only(sample, (slug) => !Object.hasOwn(last.stills, slug));
  const now = followCast(last, Object.keys(costs), terms);
  if (now.settling > 0) return { ...now, settling: now.settling - 1 };
  const recent = [...now.recent, costs].slice(-JUDGED_SAMPLES);
  if (recent.length < JUDGED_SAMPLES) return { ...now, recent };
  const hasMoved = (slug: string): boolean =>
    recent.every((one) => (one[slug] ?? 0) >= MOVING_CORES);
  const fullCosts =
    now.step === 0 ? { ...now.fullCosts, ...only(meanOf(recent), hasMoved) } : now.fullCosts;
  return decide({ ...now, recent, fullCosts }, terms);
}

export function loweringOf({ step, stills }: Judgement, { wanted }: Terms): Lowering {
  return { ...NOTHING_LOWERED, ...ladderOf(wanted)[step], stills: Object.keys(stills) };
}

export function meanOf(samples: Costs[]): Costs {
  const mean = new Map<string, number>();
  for (const [slug, cores] of samples.flatMap((sample) => Object.entries(sample)))
    mean.set(slug, (mean.get(slug) ?? 0) + cores / samples.length);
  return Object.fromEntries(mean);
}

/** One that leaves may have been the cause, so the rest start afresh. */
function followCast(last: Judgement, cast: string[], { limit }: Terms): Judgement {
  if (last.cast.some((slug) => !cast.includes(slug))) {
    const stills = only(last.stills, (_, cores) => cores > (limit ?? Infinity));
    return { ...FIRST_JUDGEMENT, cast, stills, fullCosts: last.fullCosts };
  }
  return cast.length > last.cast.length ? { ...moveTo(last, last.step), cast } : last;
}

function decide(now: Judgement, { limit, wanted }: Terms): Judgement {
  const cores = totalOf(meanOf(now.recent));
  if (limit === null || cores < RESTING_CORES) return { ...now, samplesWithRoom: 0 };
  const ladder = ladderOf(wanted);
  const work = ladder.map((quality) => workOf(quality, wanted));
  const expectedAt = (step: number): number => (cores * (work[step] ?? 0)) / (work[now.step] ?? 1);

  if (cores > limit) {
    if (now.step === ladder.length - 1) return stillCostliest(now);
    // A frame rate that cannot be enough is passed over, but each resolution is tried.
    const lowestRate = ladder.findLastIndex(({ renderScale }) => renderScale === 1);
    let step = now.step + 1;
    while (step < lowestRate && expectedAt(step) > limit) step += 1;
    const growth = now.samplesSinceRaised === undefined ? 1 : PATIENCE.growth;
    const patience = Math.min(now.patience * growth, PATIENCE.most);
    return { ...moveTo(now, step), patience, samplesSinceRaised: undefined };
  }

  const hasRoom = now.step > 0 && expectedAt(now.step - 1) <= limit * HEADROOM;
  const samplesWithRoom = hasRoom ? now.samplesWithRoom + 1 : 0;
  if (samplesWithRoom >= now.patience)
    return { ...moveTo(now, now.step - 1), samplesSinceRaised: 0 };
  if (now.samplesSinceRaised === undefined) return { ...now, samplesWithRoom };
  return now.samplesSinceRaised < PROVEN_SAMPLES
    ? { ...now, samplesWithRoom, samplesSinceRaised: now.samplesSinceRaised + 1 }
    : { ...now, samplesWithRoom, samplesSinceRaised: undefined, patience: PATIENCE.least };
}

function stillCostliest({ recent, stills, cast, fullCosts }: Judgement): Judgement {
  const [slug, cores] = Object.entries(meanOf(recent)).reduce((a, b) => (b[1] > a[1] ? b : a));
  const others = cast.filter((other) => other !== slug);
  return { ...FIRST_JUDGEMENT, cast: others, stills: { ...stills, [slug]: cores }, fullCosts };
}

function moveTo(now: Judgement, step: number): Judgement {
  return { ...now, step, settling: SETTLING_SAMPLES, recent: [], samplesWithRoom: 0 };
}

/** The frame rate goes first, and then the resolution. */
function ladderOf(wanted: Quality): Quality[] {
  const rates = [null, ...FRAME_RATES.filter((fps) => fps < (wanted.maxFps ?? Infinity))];
  const scales = RENDER_SCALES.filter((scale) => scale < wanted.renderScale);
  return [
    ...rates.map((maxFps) => ({ maxFps, renderScale: 1 })),
    ...scales.map((renderScale) => ({ maxFps: rates.at(-1) ?? null, renderScale })),
  ];
}

/** In proportion to the pixels drawn in a second. */
function workOf({ maxFps, renderScale }: Quality, wanted: Quality): number {
  return (maxFps ?? wanted.maxFps ?? DISPLAY_FPS) * Math.min(renderScale, wanted.renderScale) ** 2;
}

function only(costs: Costs, isKept: (slug: string, cores: number) => boolean): Costs {
  return Object.fromEntries(Object.entries(costs).filter(([slug, cores]) => isKept(slug, cores)));
}
