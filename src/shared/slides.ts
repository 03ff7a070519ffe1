// Wallpapers that change their picture: a folder's slideshow, and one that follows the clock or dark mode.
import * as v from 'valibot';

/** A slideshow's files have their addresses under this folder, and are never installed. */
export const SLIDES_FOLDER = 'slides';
/** The key of a slideshow's button. */
export const NEXT_SLIDE = 'next';

/** What the page asks every few seconds. The main process decides, so that all displays agree. */
export const slideCallSchema = v.object({
  /** The slide that has ended, cannot be decoded, or was skipped by the user. */
  over: v.optional(v.string()),
  /** No time passes for a slideshow, as with Reduce motion. */
  isResting: v.boolean(),
});
export type SlideCall = v.InferOutput<typeof slideCallSchema>;

export interface Slide {
  /** Its name among the scene's files. */
  file: string;
  kind: 'picture' | 'video';
  opacity: number;
  /** A video that is to be reported as over when it ends, and not looped. */
  playsOnce?: boolean;
}

export interface SlideAnswer {
  /** From the bottom up. There are two during a slow blend. */
  slides: Slide[];
  /** Left out if no change is due. */
  dueInMs?: number;
}

/** With `into`, the picture blends into that one over the whole step. */
export interface TimedStep {
  file: string;
  into?: string;
  seconds: number;
}

/** Its steps go round without end. */
export interface Timeline {
  /** When its first step began: year, month from 1, day, hour, minute and second, in local time. */
  start: number[];
  steps: TimedStep[];
}

export interface Schedule {
  light: Timeline;
  dark?: Timeline;
}
