// What a running bundle is seen to do.

export const MILESTONES = ['running', 'resized', 'still', 'stopped'] as const;
export type Milestone = (typeof MILESTONES)[number];

export const PROBLEM_CODES = [
  'uncaught_error',
  'missing_file',
  'unknown_route',
  'never_mounted',
  'cannot_run',
  'hang',
  'crash',
] as const;
export type ProblemCode = (typeof PROBLEM_CODES)[number];

export interface Problem {
  slug: string;
  code: ProblemCode;
  message: string;
  /** It has stopped the bundle. */
  isFatal?: boolean;
}

export const MISSING_FEATURE_KINDS = ['drawing', 'webgl', 'internet'] as const;

/** Something that a bundle had to do without, through no fault of its own. */
export interface MissingFeature {
  slug: string;
  kind: (typeof MISSING_FEATURE_KINDS)[number];
  /** What could not be drawn, or the host that could not be reached. */
  what: string;
}

export type FrameHealth = 'responsive' | 'hang' | 'crash';

export interface LoggedProblem extends Problem {
  /** As ODD writes it: `scene.<slug>`, `widget.<slug>` or `app.<slug>`. */
  source: string;
  at: string;
  count: number;
}
