import type { Bundle } from '../../../shared/bundle';
import type { Runtime } from '../../electron-runtime/electron-runtime';

/** The copy of Oddshell that is being checked, from its terminal or from its own desktop. */
export interface Installation {
  home: string;
  packageRoot: string;
  bundles: () => Bundle[] | Promise<Bundle[]>;
  runtime: () => Runtime | Promise<Runtime>;
}

export interface Finding {
  /** For `--json`. */
  facts: object;
  /** For people. */
  found: string;
  /** Given where Oddshell runs, but not as well as it could. */
  cure?: string;
}

/** Throws what would stop Oddshell from running at all. */
export type Check = (installation: Installation) => Finding | Promise<Finding>;
