import type { Shape } from './recipes';

type Context = CanvasRenderingContext2D;
const TURN = 2 * Math.PI;

/** Each draws at the origin, in the context's current colour. */
export const SHAPES: Record<Shape, (context: Context, size: number, spin: number) => void> = {
  dot(context, size) {
    context.arc(0, 0, size, 0, TURN);
    context.fill();
  },
  ring(context, size) {
    context.arc(0, 0, size, 0, TURN);
    context.stroke();
  },
  glow(context, size) {
    const light = context.createRadialGradient(0, 0, 0, 0, 0, size);
    light.addColorStop(0, context.strokeStyle as string);
    light.addColorStop(1, 'transparent');
    context.fillStyle = light;
    context.globalAlpha *= 0.4;
    context.fillRect(-size, -size, 2 * size, 2 * size);
  },
  block: (context, size) => context.fillRect(-size, -size, 2 * size, 2 * size),
  drop: (context, size) => context.fillRect(-1, -size, 2, 2 * size),
  flake(context, size, spin) {
    context.rotate(spin);
    context.fillRect(-size, -size / 3, 2 * size, size / 1.5);
  },
  cross(context, size) {
    context.fillRect(-size, -0.5, 2 * size, 1);
    context.fillRect(-0.5, -size, 1, 2 * size);
  },
  star(context, size, spin) {
    for (let point = 0; point < 8; point += 1) {
      const reach = point % 2 === 0 ? size : size / 3;
      const angle = spin + (point * TURN) / 8;
      context.lineTo(reach * Math.cos(angle), reach * Math.sin(angle));
    }
    context.fill();
  },
};
