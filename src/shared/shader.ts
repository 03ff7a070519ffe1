// Turns a fragment shader that was written for a site's editor into one that WebGL compiles.

export const SHADER_EXTENSIONS = ['frag', 'glsl', 'fs', 'fsh'];

/** What Shadertoy declares for every shader. */
const SHADERTOY_UNIFORMS = [
  ['vec3', 'iResolution'],
  ['float', 'iTime'],
  ['float', 'iGlobalTime'],
  ['float', 'iTimeDelta'],
  ['float', 'iFrameRate'],
  ['int', 'iFrame'],
  ['vec4', 'iMouse'],
  ['vec4', 'iDate'],
  ['float', 'iSampleRate'],
  ['float[4]', 'iChannelTime'],
  ['vec3[4]', 'iChannelResolution'],
  ...[0, 1, 2, 3].map((channel) => ['sampler2D', `iChannel${channel}`] as const),
] as const;

export interface ShaderSources {
  vertex: string;
  fragment: string;
}

export interface CompileError {
  line: number;
  reason: string;
}

/** Every line stays where it was. Code that was copied from a web page may hold no-break spaces. */
export function withoutComments(source: string): string {
  return source
    .replaceAll('\u00a0', ' ')
    .replace(/\/\/.*|\/\*[\s\S]*?(\*\/|$)/g, (text) => text.replace(/[^\n]+/g, ' '));
}

export function entryPointOf(code: string): 'main' | 'mainImage' | undefined {
  if (/\bvoid\s+main\s*\(/.test(code)) return 'main';
  return /\bmainImage\s*\(/.test(code) ? 'mainImage' : undefined;
}

/** As GLSL ES 3.00 and then as 1.00, as few shaders say which they are, and each forbids something. */
export function readingsOf(source: string): ShaderSources[] {
  // These must come first, and WebGL 2 has all that they usually ask for.
  const code = withoutComments(source).replace(/^[ \t]*#[ \t]*(version|extension)\b.*/gm, '');
  return [true, false].map((isModern) => ({
    vertex: vertexFor(code, isModern),
    fragment: fragmentFor(code, isModern),
  }));
}

function fragmentFor(code: string, isModern: boolean): string {
  const isImage = entryPointOf(code) === 'mainImage';
  const isMissing = (name: string): boolean =>
    new RegExp(String.raw`\b${name}\b`).test(code) &&
    !new RegExp(String.raw`(\buniform\b[^;]*|#define\s+|\b(float|int|vec\d)\s+)\b${name}\b`).test(
      code,
    );
  const hasOwnOutput = !isImage && /^\s*(layout\s*\(.*\)\s*)?out\s[^(),]*;/m.test(code);
  const modern = [
    '#define varying in',
    '#define texture2D texture',
    ...(hasOwnOutput ? [] : ['out vec4 oddshellColor;', '#define gl_FragColor oddshellColor']),
  ];
  return [
    ...(isModern ? ['#version 300 es'] : []),
    'precision highp float; precision highp int;',
    '#define HW_PERFORMANCE 0',
    ...(isModern ? modern : []),
    ...SHADERTOY_UNIFORMS.filter(([, name]) => isMissing(name)).map(
      ([type, name]) => `uniform ${type} ${name};`,
    ),
    '#line 1',
    code,
    isImage
      ? 'void main() { vec4 c = vec4(0); mainImage(c, gl_FragCoord.xy); gl_FragColor = c; }'
      : '',
  ].join('\n');
}

/** One triangle that covers the screen. Each `vec2` that the shader takes in is its place there. */
function vertexFor(code: string, isModern: boolean): string {
  const inputs = [...code.matchAll(/^\s*(?:varying|in)\s+(?:\w+p\s+)?vec2\s+(\w+)\s*;/gm)];
  const names = [...new Set(inputs.map(([, name = '']) => name))];
  // GLSL Sandbox's runs from the middle, and the others' from a corner.
  const placeOf = (name: string): string =>
    name === 'surfacePosition' ? 'corner * vec2(0.889, 0.5)' : 'corner * 0.5 + 0.5';
  return [
    isModern ? '#version 300 es\nin vec2 corner;' : 'attribute vec2 corner;',
    ...names.map((name) => `${isModern ? 'out' : 'varying'} vec2 ${name};`),
    'void main() { gl_Position = vec4(corner, 0, 1);',
    ...names.map((name) => `${name} = ${placeOf(name)};`),
    '}',
  ].join('\n');
}

/** From each reading's log. The reading that got furthest is the one that its author meant. */
export function firstErrorIn(logs: string[], source: string): CompileError {
  const errors = logs.map((log): CompileError => {
    const [, line = '0', reason = log] = /^ERROR: \d+:(\d+): (.*)/m.exec(log) ?? [];
    return { line: Number(line), reason: reason.replace(/\0/g, '').trim() };
  });
  const { line, reason } = errors.reduce((best, next) => (next.line > best.line ? next : best));
  return { line: Math.min(line, source.trimEnd().split('\n').length), reason };
}
