import type { View } from '../../frame/scheme-gaps';
import { webGlDevice } from '../../frame/webgl';

/** Without a GPU, a shader can take seconds to fill a real display once. */
const WIDTH_PX = 640;

/**
 * Gives a page that fills its window with WebGL in software a small window, scaled up. Call the
 * result before each frame: a canvas is put in the page only after it is given its context.
 */
export function shrinkSoftwareWebGl(frame: HTMLIFrameElement, view: View): () => void {
  const { prototype } = view.HTMLCanvasElement;
  let canvases: WeakRef<HTMLCanvasElement>[] = [];
  const getContext = new Proxy(Reflect.get(prototype, 'getContext'), {
    apply(real, canvas: HTMLCanvasElement, args: unknown[]) {
      const context = Reflect.apply(real, canvas, args) as unknown;
      const isSlow = context && String(args[0]).includes('webgl') && webGlDevice() !== 'gpu';
      if (isSlow && !canvases.some((known) => known.deref() === canvas))
        canvases.push(new WeakRef(canvas));
      return context;
    },
  });
  Object.assign(prototype, { getContext });

  return () => {
    canvases = canvases.filter((canvas) => canvas.deref());
    const widths = canvases.map((canvas) => canvas.deref()?.clientWidth ?? 0);
    if (!widths.some((width) => width >= view.innerWidth / 2)) return;
    canvases = [];
    if (innerWidth <= WIDTH_PX) return;
    frame.style.setProperty('--shrink', String(innerWidth / WIDTH_PX));
    // The page resizes its canvas now, and not after one more frame at full size.
    frame.getBoundingClientRect();
    view.dispatchEvent(new view.Event('resize'));
  };
}
