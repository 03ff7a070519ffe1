import type { CanvasRenderer } from 'pixi.js';

/** Where Pixi's canvas renderer would draw something other than WebGL does. */
export function matchWebGl({ canvasContext }: CanvasRenderer): void {
  // Pixi remembers the last blend mode, but `restore()` resets it, and later glows come out flat.
  canvasContext.setBlendMode = (mode) => {
    const operation = canvasContext.blendModes[mode] as GlobalCompositeOperation | null;
    canvasContext.activeContext.globalCompositeOperation = operation ?? 'source-over';
  };

  // WebGL skips a circle that has shrunk below nothing, where a canvas throws.
  const context = canvasContext.rootContext;
  const arc = context.arc.bind(context);
  const ellipse = context.ellipse.bind(context);
  context.arc = (x, y, radius, ...angles) => arc(x, y, Math.max(0, radius), ...angles);
  context.ellipse = (x, y, radiusX, radiusY, ...angles) =>
    ellipse(x, y, Math.max(0, radiusX), Math.max(0, radiusY), ...angles);
}
