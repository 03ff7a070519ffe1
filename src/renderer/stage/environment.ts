import type { EnvOverrides } from '../../shared/dev';
import type { Point, Rect } from '../../shared/geometry';
import { clamp, lerp } from '../../shared/math';
import type {
  AudioLevels,
  DesktopState,
  DesktopWindow,
  SceneEnv,
} from '../../shared/scene-contract';
import { computeSeason, computeTod } from './calendar';
import { PerfMeter } from './pacing';

/** The share of the way to the pointer that parallax covers in one tick. */
const PARALLAX_EASE = 0.12;
const ACTIVITY_MS = 1200;
const SILENCE: AudioLevels = { level: 0, bass: 0, mid: 0, high: 0 };

interface Surface {
  id: string;
  kind: 'window';
  face: 'top';
  rect: Rect;
}

/** All that a scene can sense of the world. It outlives swaps. */
export class SceneEnvironment {
  readonly perf = new PerfMeter();
  audio: AudioLevels | null = null;
  overrides: EnvOverrides | null = null;
  readonly #parallax: Point = { x: 0, y: 0 };
  #pointer: Point = { x: 0, y: 0 };
  #desktop = describeDesktop([], 0);

  pointAt({ x, y }: Point): void {
    const fromCentre = (at: number, length: number): number => clamp((2 * at) / length - 1, -1, 1);
    this.#pointer = { x: fromCentre(x, innerWidth), y: fromCentre(y, innerHeight) };
  }

  setWindows(windows: DesktopWindow[]): void {
    this.#desktop = describeDesktop(windows, this.#desktop.revision + 1);
  }

  /** The edges that rain can land on. */
  getWallpaperSurfaces = (): Surface[] =>
    this.#desktop.surfaces.all.map(({ id, bounds }) => ({
      id,
      kind: 'window',
      face: 'top',
      rect: bounds,
    }));

  advance(dt: number): void {
    const amount = 1 - (1 - PARALLAX_EASE) ** dt;
    this.#parallax.x = lerp(this.#parallax.x, this.#pointer.x, amount);
    this.#parallax.y = lerp(this.#parallax.y, this.#pointer.y, amount);
  }

  sense(): Omit<
    SceneEnv,
    'app' | 'PIXI' | 'ctx' | 'helpers' | 'dt' | 'reducedMotion' | 'settings'
  > {
    const now = new Date();
    const { tod, phase } = computeTod(now);
    const desktop = this.#desktop;
    // The first report is how things stand, not something that happened.
    const isActive = desktop.revision > 1 && now.getTime() - desktop.updatedAt < ACTIVITY_MS;
    desktop.activity.window = Number(isActive);
    return {
      parallax: this.#parallax,
      tod: this.overrides?.tod ?? tod,
      todPhase: this.overrides?.tod ? 0.5 : phase,
      season: this.overrides?.season ?? computeSeason(now),
      audio: { enabled: this.audio !== null, ...(this.audio ?? SILENCE) },
      perfTier: this.overrides?.perfTier ?? this.perf.tier,
      desktop,
    };
  }
}

function describeDesktop(windows: DesktopWindow[], revision: number): DesktopState {
  const surfaces = windows.flatMap(({ id, bounds, state }) =>
    state === 'normal' ? [{ id, bounds }] : [],
  );
  return {
    revision,
    updatedAt: Date.now(),
    supports: { windows: true, wallpaperSurfaces: true },
    document: { hidden: false },
    wallpaper: { visible: true, state: 'visible', id: 'odd' },
    windows: {
      all: windows,
      focusedId: windows.find(({ focused }) => focused)?.id ?? null,
      count: windows.length,
    },
    surfaces: { all: surfaces, count: surfaces.length },
    activity: { window: 0, dock: 0, presence: 0 },
  };
}
