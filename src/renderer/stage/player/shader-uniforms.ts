import type { Point } from '../../../shared/geometry';

export const NOISE_SIDE = 256;

/** What a frame is drawn from. Its points run from 0 to 1, from the bottom left. */
export interface Moment {
  timeS: number;
  deltaS: number;
  frame: number;
  width: number;
  height: number;
  pointer?: Point;
  pressedAt?: Point;
  isDown: boolean;
}

type Meaning = (moment: Moment) => number[];

export interface Uniform {
  location: WebGLUniformLocation | null;
  type: number;
  /** More than one for an array. */
  size: number;
  meaning: Meaning;
}

const inPixels = ({ width, height }: Moment, { x, y }: Point = { x: 0, y: 0 }): number[] => [
  x * width,
  y * height,
];

/** By a name in lower case, without underscores or its prefix: `iTime`, `u_time` and `time` are one. */
const MEANINGS: Record<string, Meaning | undefined> = {
  time: ({ timeS }) => [timeS],
  globaltime: ({ timeS }) => [timeS],
  timedelta: ({ deltaS }) => [deltaS],
  delta: ({ deltaS }) => [deltaS],
  framerate: ({ deltaS }) => [deltaS && 1 / deltaS],
  frame: ({ frame }) => [frame],
  resolution: ({ width, height }) => [width, height, 1],
  surfacesize: ({ width, height }) => [width / height, 1],
  channelresolution: () => [NOISE_SIDE, NOISE_SIDE, 1],
  samplerate: () => [44_100],
  mouse: (moment) => [
    ...inPixels(moment, moment.pointer),
    ...inPixels(moment, moment.pressedAt).map((pixels) => (moment.isDown ? pixels : -pixels)),
  ],
  date() {
    const now = new Date();
    const midnightMs = new Date(now).setHours(0, 0, 0, 0);
    return [now.getFullYear(), now.getMonth(), now.getDate(), (now.getTime() - midnightMs) / 1000];
  },
};

/** GLSL Sandbox's bare `mouse` is the one that is not in pixels. */
const SANDBOX_MOUSE: Meaning = ({ pointer }) => [pointer?.x ?? 0.5, pointer?.y ?? 0.5];

/** Any other uniform is left at zero. */
export function uniformsOf(gl: WebGL2RenderingContext, program: WebGLProgram): Uniform[] {
  const length = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number;
  return Array.from({ length }, (_, index) => gl.getActiveUniform(program, index)).flatMap(
    (info) => {
      if (!info) return [];
      const { name, type, size } = info;
      const word = name.toLowerCase().replace(/^[iu]|_|\[0\]$/g, '');
      const meaning = name === 'mouse' ? SANDBOX_MOUSE : MEANINGS[word];
      return meaning
        ? [{ location: gl.getUniformLocation(program, name), type, size, meaning }]
        : [];
    },
  );
}

export function setUniforms(gl: WebGL2RenderingContext, uniforms: Uniform[], moment: Moment): void {
  const vectors: number[] = [gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4];
  const setters = ['uniform1fv', 'uniform2fv', 'uniform3fv', 'uniform4fv'] as const;
  for (const { location, type, size, meaning } of uniforms) {
    const [values, parts] = [meaning(moment), vectors.indexOf(type) + 1];
    const all = Array.from({ length: parts * size }, (_, index) => values[index % parts] ?? 0);
    const setter = setters[parts - 1];
    if (setter) gl[setter](location, all);
    else if (type === gl.INT) gl.uniform1i(location, values[0] ?? 0);
  }
}
