import { withLevel } from '../../shared/audio';
import type { AudioLevels } from '../../shared/scene-contract';

export const SAMPLE_INTERVAL_MS = 1000 / 30;

/** ODD's 12% fall in each sixtieth of a second. */
const DECAY = 0.88 ** 2;

/** ODD's bands. A level rises at once and falls slowly. */
export function nextLevels(
  spectrum: Uint8Array,
  sampleRateHz: number,
  last?: AudioLevels,
): AudioLevels {
  const binAt = (hz: number): number => Math.ceil((2 * hz * spectrum.length) / sampleRateHz);
  const band = (fromHz: number, toHz: number, before = 0): number => {
    const bins = spectrum.subarray(binAt(fromHz), binAt(toHz));
    const mean = bins.reduce((sum, bin) => sum + bin, 0) / Math.max(1, bins.length) / 255;
    return Math.max(mean, before * DECAY);
  };
  const bass = band(20, 250, last?.bass);
  const mid = band(250, 2000, last?.mid);
  const high = band(2000, 8000, last?.high);
  return withLevel({ bass, mid, high });
}
