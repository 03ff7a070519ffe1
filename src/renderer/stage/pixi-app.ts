import * as PIXI from 'pixi.js';
import { matchWebGl } from './canvas-fixes';

const MAX_RESOLUTION = 2;

/** The one application that all scenes share. It draws only when the stage tells it to. */
export async function createApplication(): Promise<PIXI.Application> {
  // Left alone, these two would wake the process on every refresh, even while it is paused.
  for (const ticker of [PIXI.Ticker.system, PIXI.Ticker.shared]) {
    ticker.autoStart = false;
    ticker.stop();
  }
  const app = new PIXI.Application();
  await app.init({
    preference: hasGpu() ? 'webgl' : 'canvas',
    width: innerWidth || screen.width,
    height: innerHeight || screen.height,
    resolution: resolution(),
    backgroundAlpha: 0,
    antialias: true,
    autoStart: false,
  });
  if (app.renderer instanceof PIXI.CanvasRenderer) matchWebGl(app.renderer);
  document.body.append(app.canvas);
  return app;
}

/** False if it fitted already, or the window has no size yet. */
export function fitToWindow({ renderer, canvas }: PIXI.Application): boolean {
  if (innerWidth * innerHeight === 0) return false;
  const fits =
    canvas.width === Math.round(innerWidth * resolution()) &&
    canvas.height === Math.round(innerHeight * resolution());
  if (!fits) renderer.resize(innerWidth, innerHeight, resolution());
  return !fits;
}

function resolution(): number {
  return Math.min(devicePixelRatio, MAX_RESOLUTION);
}

/** WebGL in software costs several times what the canvas renderer does. */
function hasGpu(): boolean {
  const probe = document.createElement('canvas');
  const gl = probe.getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(info && gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|basic render/i.test(name);
}
