/** Switches that the CLI gives the desktop's process. */
export const LAUNCH_FLAGS = {
  /** An empty desktop with no network, for `smoke`. */
  smoke: '--smoke',
} as const;
