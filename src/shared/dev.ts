// What `oddshell dev` shows of the folder that it runs.
import type { ErrorCode } from './errors';
import type { SceneEnv } from './scene-contract';
import type { SourcePlace } from './source-place';

export interface DevError extends Partial<SourcePlace> {
  code: ErrorCode;
  message: string;
  /** The line of code itself. */
  excerpt?: string;
}

export interface DevState {
  slug: string;
  /** Since the last save. */
  errors: DevError[];
}

/** For the terminal. `afterMs` counts from when the save was noticed. */
export type DevNews =
  | { event: 'running'; slug: string; afterMs: number; warnings: string[] }
  | { event: 'error'; error: DevError };

/** What a scene is told in place of the truth. */
export type EnvOverrides = Partial<Pick<SceneEnv, 'tod' | 'season' | 'perfTier'>>;
