// Chromium gives software WebGL to every page or to none, so each host page keeps the user's choice.
import type { View } from './scheme-gaps';

type Device = 'gpu' | 'software' | 'none';
type GetContext = (this: HTMLCanvasElement, kind: string, options?: object) => unknown;

const unguarded = Reflect.get(HTMLCanvasElement.prototype, 'getContext') as GetContext;
const quietCanvases = new WeakSet();
let device: Device | undefined;

/** What WebGL would draw with. In software it costs several times what the canvas renderer does. */
export function webGlDevice(): Device {
  // A GPU process that has crashed comes back, so "none" is not remembered.
  if (!device || device === 'none') device = probeDevice();
  return device;
}

/** Gives a window's canvases WebGL in software only while `isAllowed`, and tells of each refusal. */
export function guardWebGl(view: View, isAllowed: () => boolean, onRefused: () => void): void {
  const mayHave = (found: Device): boolean =>
    found === 'gpu' || (found === 'software' && isAllowed());
  for (const { prototype } of [view.HTMLCanvasElement, view.OffscreenCanvas]) {
    const getContext = new Proxy(Reflect.get(prototype, 'getContext') as GetContext, {
      apply(real, canvas: object, args: unknown[]) {
        const isWebGl = String(args[0]).includes('webgl');
        if (!isWebGl || mayHave(webGlDevice())) return Reflect.apply(real, canvas, args) as unknown;
        if (!quietCanvases.has(canvas)) onRefused();
        return null;
      },
    });
    Object.assign(prototype, { getContext });
  }
}

/** For a canvas whose owner only asks whether there is WebGL, and does as well without. */
export function refusedQuietly<Canvas extends object>(canvas: Canvas): Canvas {
  quietCanvases.add(canvas);
  return canvas;
}

function probeDevice(): Device {
  const fast = rendererName({ failIfMajorPerformanceCaveat: true });
  if (fast !== undefined)
    return /swiftshader|llvmpipe|basic render/i.test(fast) ? 'software' : 'gpu';
  return rendererName({}) === undefined ? 'none' : 'software';
}

function rendererName(options: WebGLContextAttributes): string | undefined {
  const canvas = document.createElement('canvas');
  const gl = unguarded.call(canvas, 'webgl', options) as WebGLRenderingContext | null;
  if (!gl) return undefined;
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(info && gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}
