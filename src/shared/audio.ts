import type { AudioLevels } from './scene-contract';

/** ODD's weights for the overall level. */
export function withLevel({ bass, mid, high }: Omit<AudioLevels, 'level'>): AudioLevels {
  return { bass, mid, high, level: Math.min(1, 0.55 * bass + 0.35 * mid + 0.15 * high) };
}
