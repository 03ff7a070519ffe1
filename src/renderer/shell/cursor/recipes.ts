import type { CursorRecipe } from '../../../shared/manifest';

export type Shape = 'glow' | 'ring' | 'dot' | 'star' | 'flake' | 'block' | 'cross' | 'drop';

/** How one recipe's motes look and move. Distances are in pixels, and speeds a second. */
export interface Recipe {
  shape: Shape;
  /** How far the pointer travels between one mote and the next. */
  spacing: number;
  lifeMs: number;
  size: [atBirth: number, atDeath: number];
  scatter?: number;
  gravity?: number;
  /** Turns a second, around the place where the mote was born. */
  orbit?: number;
  /** Snaps to a grid of this size. */
  grid?: number;
  usesInk?: boolean;
}

export const DEFAULT_RECIPE: CursorRecipe = 'signal-bloom';

export const RECIPES: Record<CursorRecipe, Recipe> = {
  'signal-bloom': { shape: 'ring', spacing: 26, lifeMs: 600, size: [4, 22] },
  'gel-pop': { shape: 'dot', spacing: 14, lifeMs: 520, size: [9, 0], scatter: 46 },
  'paper-sparks': {
    shape: 'flake',
    spacing: 12,
    lifeMs: 760,
    size: [6, 3],
    scatter: 90,
    gravity: 130,
  },
  'solar-orbit': { shape: 'dot', spacing: 12, lifeMs: 800, size: [4, 1], scatter: 44, orbit: 1.4 },
  'moonlight-focus': { shape: 'glow', spacing: 18, lifeMs: 700, size: [40, 26] },
  'prism-slip': { shape: 'flake', spacing: 7, lifeMs: 380, size: [10, 2], scatter: 16 },
  'terminal-static': {
    shape: 'block',
    spacing: 6,
    lifeMs: 360,
    size: [3, 3],
    scatter: 120,
    grid: 7,
  },
  'ink-magnet': { shape: 'dot', spacing: 5, lifeMs: 620, size: [8, 0], scatter: 10, usesInk: true },
  'tiny-weather': {
    shape: 'drop',
    spacing: 12,
    lifeMs: 700,
    size: [5, 4],
    scatter: 26,
    gravity: 380,
  },
  'laser-ruler': { shape: 'cross', spacing: 20, lifeMs: 480, size: [12, 5], grid: 10 },
  'arcade-afterimage': { shape: 'block', spacing: 14, lifeMs: 420, size: [7, 3], grid: 14 },
  'velvet-glow': { shape: 'glow', spacing: 9, lifeMs: 900, size: [14, 30], scatter: 8 },
  'circuit-pulse': { shape: 'ring', spacing: 16, lifeMs: 640, size: [2, 6], scatter: 60, grid: 16 },
  'confetti-gravity': {
    shape: 'star',
    spacing: 9,
    lifeMs: 1000,
    size: [7, 4],
    scatter: 150,
    gravity: 420,
  },
};
