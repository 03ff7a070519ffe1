import type { Point } from '../../../shared/geometry';
import type { CursorEffects } from '../../../shared/manifest';
import { lerp } from '../../../shared/math';
import { DEFAULT_RECIPE, RECIPES, type Recipe } from './recipes';
import { SHAPES } from './shapes';

/** The canvas follows the pointer, since a full-screen one would be repainted whole each frame. */
const SIDE_PX = 480;
const MOST_A_MOVE = 6;

interface Mote extends Point {
  bornMs: number;
  heading: number;
  speed: number;
  color: string;
}

/** Draws motes behind the pointer. Once the last has faded, it hides and asks for no more frames. */
export class Trail {
  readonly #recipe: Recipe;
  readonly #colors: string[];
  #motes: Mote[] = [];
  #last?: Point;
  #request?: number;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    { recipe = DEFAULT_RECIPE, accent, spark, warm, ink }: CursorEffects,
  ) {
    this.#recipe = RECIPES[recipe];
    this.#colors = this.#recipe.usesInk ? [ink, ink, accent] : [accent, spark, warm];
    canvas.width = canvas.height = SIDE_PX;
  }

  moveTo(to: Point): void {
    const from = (this.#last ??= to);
    const { spacing, scatter = 0 } = this.#recipe;
    const count = Math.min(
      MOST_A_MOVE,
      Math.floor(Math.hypot(to.x - from.x, to.y - from.y) / spacing),
    );
    if (count === 0) return;
    for (let step = 1; step <= count; step += 1) {
      this.#motes.push({
        x: lerp(from.x, to.x, step / count),
        y: lerp(from.y, to.y, step / count),
        bornMs: performance.now(),
        heading: Math.random() * 2 * Math.PI,
        speed: scatter * lerp(0.4, 1, Math.random()),
        color: this.#colors[Math.floor(Math.random() * this.#colors.length)] ?? '',
      });
    }
    this.#last = to;
    this.#request ??= requestAnimationFrame(this.#draw);
  }

  destroy(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.canvas.hidden = true;
  }

  readonly #draw = (): void => {
    const nowMs = performance.now();
    this.#motes = this.#motes.filter(({ bornMs }) => nowMs - bornMs < this.#recipe.lifeMs);
    this.canvas.hidden = this.#motes.length === 0;
    this.#request = this.canvas.hidden ? undefined : requestAnimationFrame(this.#draw);

    const context = this.canvas.getContext('2d');
    if (!context || !this.#last) return;
    const corner = {
      x: Math.round(this.#last.x) - SIDE_PX / 2,
      y: Math.round(this.#last.y) - SIDE_PX / 2,
    };
    this.canvas.style.translate = `${corner.x}px ${corner.y}px`;
    context.reset();
    context.lineWidth = 2;
    for (const mote of this.#motes) this.#drawMote(context, mote, corner, nowMs - mote.bornMs);
  };

  #drawMote(context: CanvasRenderingContext2D, mote: Mote, corner: Point, ageMs: number): void {
    const { shape, lifeMs, size, gravity = 0, orbit = 0, grid } = this.#recipe;
    const seconds = ageMs / 1000;
    const heading = mote.heading + 2 * Math.PI * orbit * seconds;
    const snap = (at: number): number => (grid ? Math.round(at / grid) * grid : at);
    const x = snap(mote.x + Math.cos(heading) * mote.speed * seconds) - corner.x;
    const fallen = (gravity * seconds ** 2) / 2;
    const y = snap(mote.y + Math.sin(heading) * mote.speed * seconds + fallen) - corner.y;
    // Fading with distance too keeps the canvas's edge from showing.
    const distance = Math.hypot(x - SIDE_PX / 2, y - SIDE_PX / 2) / (SIDE_PX / 2);
    context.globalAlpha = Math.max(0, 1 - Math.max(ageMs / lifeMs, distance));
    context.fillStyle = context.strokeStyle = mote.color;
    context.setTransform(1, 0, 0, 1, x, y);
    context.beginPath();
    SHAPES[shape](context, lerp(...size, ageMs / lifeMs), mote.heading + 5 * seconds);
  }
}
