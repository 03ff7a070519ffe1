// Without a GPU, a shader can take seconds to fill a real display once. So a large canvas is drawn
// with fewer pixels, while its page, its layout and its shaders all go on seeing the full number.
import type { View } from '../../frame/scheme-gaps';
import { webGlDevice } from '../../frame/webgl';

export const SOFTWARE_WIDTH_PX = 640;

type Gl = WebGL2RenderingContext;
type Box = [x: number, y: number, width: number, height: number];
type Call = (...args: never[]) => unknown;

const SIDES = ['width', 'height'] as const;
const DRAWS = ['clear', 'drawArrays', 'drawElements'] as const;
const MORE_DRAWS = ['drawArraysInstanced', 'drawElementsInstanced', 'drawRangeElements'] as const;
const COPIES = ['readPixels', 'copyTexImage2D', 'copyTexSubImage2D', 'blitFramebuffer'] as const;

/**
 * The scale reaches a shader as the far end of the depth range. A uniform of our own would show up
 * among the page's, and would have to be set for each program.
 */
const FULL_SIZE_COORDINATE = '(gl_FragCoord / vec4(vec3(gl_DepthRange.far), 1.0))';

export function shrinkSoftwareWebGl(view: View): void {
  const known = new WeakSet<object>();
  const { prototype } = view.HTMLCanvasElement;
  const getContext = new Proxy(Reflect.get(prototype, 'getContext'), {
    apply(real, canvas: HTMLCanvasElement, args: unknown[]) {
      const context = Reflect.apply(real, canvas, args) as Gl | null;
      const isSlow = context && String(args[0]).includes('webgl') && webGlDevice() !== 'gpu';
      if (isSlow && !known.has(context)) {
        known.add(context);
        new SmallBuffer(canvas, context).takeOver();
      }
      return context;
    },
  });
  Object.assign(prototype, { getContext });
}

class SmallBuffer {
  /** While it is shrunk, the size that the page gave it. */
  #full?: Record<(typeof SIDES)[number], number>;
  #scale = 1;
  readonly #boxes: Record<'viewport' | 'scissor', Box>;
  #isOnCanvas = true;
  /** Resizing clears it, so that waits for a moment when it holds nothing. */
  #isEmpty = true;
  /** The page does something with it that needs every pixel. */
  #mustStayFull = false;
  readonly #realCanvas: object;
  readonly #realGl: Gl;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly gl: Gl,
  ) {
    const whole: Box = [0, 0, canvas.width, canvas.height];
    this.#boxes = { viewport: whole, scissor: whole };
    this.#realCanvas = Object.getPrototypeOf(canvas) as object;
    this.#realGl = Object.getPrototypeOf(gl) as Gl;
  }

  takeOver(): void {
    const { canvas, gl } = this;
    for (const side of SIDES) {
      const inBuffer = side === 'width' ? 'drawingBufferWidth' : 'drawingBufferHeight';
      Object.defineProperty(canvas, side, {
        get: (): unknown => this.#full?.[side] ?? Reflect.get(this.#realCanvas, side, canvas),
        set: (pixels: unknown) => {
          this.#restore();
          this.#resize(side, pixels);
        },
      });
      Object.defineProperty(gl, inBuffer, {
        get: () => this.#full?.[side] ?? Reflect.get(this.#realGl, inBuffer, gl),
      });
    }
    before(canvas, 'setAttribute', (name: string) => {
      if (name === 'width' || name === 'height') this.#restore();
    });

    for (const name of ['viewport', 'scissor'] as const) {
      gl[name] = (...box: Box) => {
        this.#boxes[name] = box;
        this.#applyScale();
      };
    }
    gl.depthRange = (near, far) => {
      if (near !== 0 || far !== 1) this.#stayFull();
      if (this.#mustStayFull) this.#realGl.depthRange.call(gl, near, far);
    };
    gl.getParameter = (name): unknown => {
      if (name === gl.VIEWPORT) return Int32Array.from(this.#boxes.viewport);
      if (name === gl.SCISSOR_BOX) return Int32Array.from(this.#boxes.scissor);
      return this.#realGl.getParameter.call(gl, name);
    };
    before(gl, 'bindFramebuffer', (target: number, framebuffer: unknown) => {
      if (target === gl.READ_FRAMEBUFFER) return;
      this.#isOnCanvas = !framebuffer;
      this.#applyScale();
    });
    gl.shaderSource = (shader, source) => {
      // A point cannot be smaller than a pixel, so stars would turn into blots.
      if (source.includes('gl_PointSize')) this.#stayFull();
      const scaled = source.replace(/\bgl_FragCoord\b/g, FULL_SIZE_COORDINATE);
      this.#realGl.shaderSource.call(gl, shader, this.#mustStayFull ? source : scaled);
    };
    for (const name of COPIES) before(gl, name, () => this.#isOnCanvas && this.#stayFull());
    for (const name of [...DRAWS, ...MORE_DRAWS]) before(gl, name, () => this.#aboutToDraw());
  }

  #aboutToDraw(): void {
    if (!this.#isOnCanvas || !this.#isEmpty || this.#full || this.#mustStayFull) return;
    this.#isEmpty = false;
    const { canvas, gl } = this;
    // One that is small or out of the page may be a source for some other canvas.
    if (canvas.width > SOFTWARE_WIDTH_PX && canvas.clientWidth >= innerWidth / 2) this.#shrink();
    else if (!gl.getContextAttributes()?.preserveDrawingBuffer)
      requestAnimationFrame(() => (this.#isEmpty = true));
  }

  #shrink(): void {
    const { width, height, style } = this.canvas;
    this.#full = { width, height };
    this.#scale = SOFTWARE_WIDTH_PX / width;
    // Its size in the page would otherwise follow its pixels.
    style.contain = 'size';
    style.containIntrinsicSize = `${width}px ${height}px`;
    this.#resize('width', SOFTWARE_WIDTH_PX);
    this.#resize('height', Math.max(1, Math.round(height * this.#scale)));
    this.#applyScale();
  }

  #restore(): void {
    const full = this.#full;
    if (!full) return;
    [this.#full, this.#scale] = [undefined, 1];
    Object.assign(this.canvas.style, { contain: '', containIntrinsicSize: '' });
    for (const side of SIDES) this.#resize(side, full[side]);
    this.#applyScale();
  }

  #stayFull(): void {
    this.#restore();
    this.#mustStayFull = true;
  }

  #resize(side: string, pixels: unknown): void {
    Reflect.set(this.#realCanvas, side, pixels, this.canvas);
    this.#isEmpty = true;
  }

  #applyScale(): void {
    const scale = this.#isOnCanvas ? this.#scale : 1;
    for (const name of ['viewport', 'scissor'] as const) {
      const box = this.#boxes[name].map((pixels) => Math.round(pixels * scale)) as Box;
      this.#realGl[name].apply(this.gl, box);
    }
    if (!this.#mustStayFull) this.#realGl.depthRange.call(this.gl, 0, scale);
  }
}

/** Has `listener` hear the arguments of each call of a method, if the object has that method. */
function before(owner: object, name: string, listener: Call): void {
  const real = Reflect.get(owner, name) as Call | undefined;
  if (!real) return;
  Reflect.set(owner, name, (...args: never[]) => {
    listener(...args);
    return real.apply(owner, args);
  });
}
