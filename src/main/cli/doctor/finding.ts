import type { Context } from '../context';

export interface Finding {
  /** For `--json`. */
  facts: object;
  /** For people. */
  found: string;
  /** Given where Oddshell runs, but not as well as it could. */
  cure?: string;
}

/** Throws what would stop Oddshell from running at all. */
export type Check = (context: Context) => Finding | Promise<Finding>;
