import { CodedError } from '../../../shared/errors';
import type { Point } from '../../../shared/geometry';
import type { Press } from '../../../shared/imported';
import { firstErrorIn, readingsOf, type ShaderSources } from '../../../shared/shader';
import { webGlDevice } from '../../frame/webgl';
import { FrameLoop } from '../frame-loop';
import type { Pace, Player } from './player';
import { NOISE_SIDE, setUniforms, uniformsOf, type Moment, type Uniform } from './shader-uniforms';
import { SOFTWARE_WIDTH_PX } from './software-webgl';

/** Many shaders begin in black, so one that is resting from the start shows this moment. */
const STILL_AT_S = 10;
const TRIANGLE = [-1, -1, 3, -1, -1, 3];

/** A fragment shader that fills the screen. */
export class ShaderPlayer implements Player {
  readonly element = Object.assign(document.createElement('div'), { className: 'player' });
  readonly #canvas = this.element.appendChild(document.createElement('canvas'));
  readonly #loop = new FrameLoop((elapsedMs) => this.#draw(elapsedMs));
  readonly #moment: Moment = { timeS: 0, deltaS: 0, frame: 0, width: 1, height: 1, isDown: false };
  #pace?: Pace;
  #running?: { gl: WebGL2RenderingContext; uniforms: Uniform[] };

  constructor(private readonly url: string) {}

  async start(): Promise<void> {
    const source = await (await fetch(this.url)).text();
    document.body.append(this.element);
    const gl = this.#canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
    // Being refused has told the user how to allow it.
    if (!gl) return;
    const prepare = (): void => {
      this.#running = { gl, uniforms: uniformsOf(gl, load(gl, source)) };
      this.#draw(0);
    };
    if (this.#pace?.isResting) this.#moment.timeS = STILL_AT_S;
    prepare();
    // As after sleep. Only a page that cancels the loss is given its context back.
    this.#canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    this.#canvas.addEventListener('webglcontextrestored', prepare);
    addEventListener('resize', () => this.#draw(0));
  }

  keep(pace: Pace): void {
    this.#pace = pace;
    this.#loop.maxFps = pace.maxFps;
    if (pace.isResting) this.#loop.stop();
    else this.#loop.start();
  }

  apply(): void {
    // A shader has no settings.
  }

  pointAt({ x, y }: Point): void {
    this.#moment.pointer = { x: x / innerWidth, y: 1 - y / innerHeight };
  }

  press({ isDown, ...point }: Press): void {
    this.pointAt(point);
    this.#moment.isDown = isDown;
    if (isDown) this.#moment.pressedAt = this.#moment.pointer;
  }

  #draw(elapsedMs: number): void {
    if (!this.#running) return;
    const { gl, uniforms } = this.#running;
    const [canvas, moment] = [this.#canvas, this.#moment];
    const mostScale = webGlDevice() === 'gpu' ? Infinity : SOFTWARE_WIDTH_PX / innerWidth;
    const scale = Math.min(mostScale, devicePixelRatio * (this.#pace?.renderScale ?? 1));
    const size = { width: Math.round(innerWidth * scale), height: Math.round(innerHeight * scale) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    Object.assign(moment, size, { deltaS: elapsedMs / 1000 });
    moment.timeS += moment.deltaS;
    gl.viewport(0, 0, size.width, size.height);
    setUniforms(gl, uniforms, moment);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    moment.frame += 1;
  }
}

function load(gl: WebGL2RenderingContext, source: string): WebGLProgram {
  const program = compile(gl, source);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.from(TRIANGLE), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  // Every sampler reads this one texture.
  const noise = new Uint8Array(4 * NOISE_SIDE ** 2).map(() => Math.random() * 256);
  const { TEXTURE_2D, RGBA } = gl;
  gl.bindTexture(TEXTURE_2D, gl.createTexture());
  gl.texImage2D(TEXTURE_2D, 0, RGBA, NOISE_SIDE, NOISE_SIDE, 0, RGBA, gl.UNSIGNED_BYTE, noise);
  gl.generateMipmap(TEXTURE_2D);
  return program;
}

function compile(gl: WebGL2RenderingContext, source: string): WebGLProgram {
  const logs: string[] = [];
  for (const reading of readingsOf(source)) {
    const linked = link(gl, reading);
    if (typeof linked !== 'string') return linked;
    logs.push(linked);
  }
  const { line, reason } = firstErrorIn(logs, source);
  const where = line > 0 ? ` at line ${line}` : '';
  throw new CodedError(
    'cannot_run',
    `The shader does not compile${where}: ${reason}. Correct the file, and import it again.`,
  );
}

/** The program, or else the compiler's log. */
function link(gl: WebGL2RenderingContext, sources: ShaderSources): WebGLProgram | string {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, sources.vertex],
    [gl.FRAGMENT_SHADER, sources.fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return 'WebGL has stopped';
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) return gl.getShaderInfoLog(shader) ?? '';
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'corner');
  gl.linkProgram(program);
  const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS) as boolean;
  return isLinked ? program : (gl.getProgramInfoLog(program) ?? '');
}
