import { createNoise3D } from 'simplex-noise';
import { clamp, lerp } from '../../shared/math';
import type { SceneHelpers } from '../../shared/scene-contract';
import { computeSeason, computeTod } from './calendar';

const rand = (from: number, below: number): number => lerp(from, below, Math.random());
const simplex = createNoise3D();

function lerpColor(from: number, to: number, amount: number): number {
  const channel = (shift: number): number =>
    lerp((from >> shift) & 0xff, (to >> shift) & 0xff, amount) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** The guide's helpers and ODD's real ones, which are not the same. */
export const helpers: SceneHelpers = {
  tau: 2 * Math.PI,
  rand,
  irand: (from, below) => Math.trunc(rand(from, below)),
  randInt: (from, to) => Math.floor(rand(from, to + 1)),
  choose: <Item>(items: readonly Item[]) => items[Math.floor(rand(0, items.length))] as Item,
  clamp,
  lerp,
  lerpColor,
  noise: (x, y = 0, z = 0) => (simplex(x, y, z) + 1) / 2,
  paintVGradient(graphics, width, height, top, bottom, steps = 24) {
    graphics.clear();
    const bandHeight = height / steps;
    for (let band = 0; band < steps; band += 1) {
      const color = lerpColor(top, bottom, band / Math.max(1, steps - 1));
      // The extra pixel hides the seam between bands.
      graphics.rect(0, band * bandHeight, width, bandHeight + 1).fill(color);
    }
  },
  makeBloomLayer: (pixi, strength = 8) =>
    new pixi.Container({
      blendMode: 'add',
      filters: [new pixi.BlurFilter({ strength, quality: 2 })],
    }),
  computeTod,
  computeSeason,
};
