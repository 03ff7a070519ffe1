import type { CanvasRenderer } from 'pixi.js';

/** Where Pixi's canvas renderer would draw something other than WebGL does. */
export function matchWebGl({ canvasContext }: CanvasRenderer): void {
  // Pixi remembers the last blend mode, but `restore()` resets it, and later glows come out flat.
  canvasContext.setBlendMode = (mode) => {
    const operation = canvasContext.blendModes[mode] as GlobalCompositeOperation | null;
    canvasContext.activeContext.globalCompositeOperation = operation ?? 'source-over';
  };

  // WebGL skips a circle that has shrunk below nothing, where a canvas throws.
  const canvas2d = CanvasRenderingContext2D.prototype;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called with its `this`
  const { arc, ellipse } = canvas2d;
  canvas2d.arc = function (x, y, radius, ...angles) {
    arc.call(this, x, y, Math.max(0, radius), ...angles);
  };
  canvas2d.ellipse = function (x, y, radiusX, radiusY, ...angles) {
    ellipse.call(this, x, y, Math.max(0, radiusX), Math.max(0, radiusY), ...angles);
  };
}
