import type { Schedule, Slide, SlideAnswer } from '../../../shared/slides';

/** A blend of hours moves in so many steps, each too small to see, and costs nothing in between. */
const BLEND_STEPS = 100;
/** A blend that is shorter than this is shown as an ordinary cross-fade. */
const SHORTEST_BLEND_S = 60;

const picture = (file: string, opacity = 1): Slide => ({ file, kind: 'picture', opacity });

/** What a wallpaper that follows the clock or dark mode shows now. */
export function timedSlides(schedule: Schedule, now: Date, isDark: boolean): SlideAnswer {
  const { start, steps } = (isDark ? schedule.dark : undefined) ?? schedule.light;
  const [year = 2000, month = 1, day = 1, ...time] = start;
  // By the clock on the wall, so that morning stays morning in summer time.
  const wallMs = now.getTime() - now.getTimezoneOffset() * 60_000;
  const elapsedS = (wallMs - Date.UTC(year, month - 1, day, ...time)) / 1000;
  const roundS = steps.reduce((sum, { seconds }) => sum + seconds, 0);
  let intoS = ((elapsedS % roundS) + roundS) % roundS;
  for (const { file, into, seconds } of steps) {
    if (intoS < seconds) {
      const dueInMs = (seconds - intoS) * 1000;
      if (!into || seconds < SHORTEST_BLEND_S) return { slides: [picture(into ?? file)], dueInMs };
      const opacity = Math.floor((intoS / seconds) * BLEND_STEPS) / BLEND_STEPS;
      return { slides: [picture(file), picture(into, opacity)], dueInMs };
    }
    intoS -= seconds;
  }
  return { slides: steps.slice(0, 1).map(({ file }) => picture(file)) };
}
