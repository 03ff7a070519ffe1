// A fragment shader by itself, as Shadertoy, GLSL Sandbox and The Book of Shaders write them.
import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { parse } from '@shaderfrog/glsl-parser/index.js';
import { CodedError } from '../../../shared/errors';
import { hasExtension } from '../../../shared/file-names';
import { entryPointOf, SHADER_EXTENSIONS, withoutComments } from '../../../shared/shader';
import type { Candidate, Part } from '../candidate';
import { cannotRun } from '../imported/package-files';
import { fileOnDisk, readText } from '../imported/source-files';
import { asScene } from '../imported/wallpaper';
import { MIB } from '../wp/limits';
import { Warnings } from '../wp/warnings';

const MAX_SHADER_BYTES = MIB;

/** None for other text, unless its name says that it was meant as a shader. */
export async function partsOf(file: string): Promise<Part[]> {
  const code = withoutComments(await readText(await fileOnDisk(file, file)));
  const isShader =
    hasExtension(file, SHADER_EXTENSIONS) || (entryPointOf(code) && /\bvec4\b/.test(code));
  return isShader ? [{ name: file, inspect: () => inspectShader(file, code) }] : [];
}

async function inspectShader(file: string, code: string): Promise<Candidate> {
  const title = path.parse(file).name.trim();
  const entry = await fileOnDisk(file, `${title.replace(/[\p{Cc}\\]/gu, ' ')}.glsl`);
  if (entry.sizeBytes > MAX_SHADER_BYTES) {
    const limit = `${MAX_SHADER_BYTES / MIB} MiB`;
    throw new CodedError('too_large', `"${title}" is over ${limit}, the limit for a shader.`);
  }
  if (!entryPointOf(code))
    throw cannotRun(title, 'has no mainImage or main. From Shadertoy, save the Image tab.');
  if (/\bgl_Position\b/.test(code))
    throw cannotRun(title, 'is a vertex shader. Choose the fragment shader that goes with it.');

  const warnings = new Warnings();
  if (/\biChannel\d|\buniform\s+(\w+\s+)?sampler/.test(code))
    warnings.add(
      'It reads a texture or another pass, which the file does not hold. It gets noise.',
    );
  const line = lineOfSyntaxError(code);
  if (line) warnings.add(`It seems to have a syntax error at line ${line}, and may not compile.`);
  const real = await realpath(file);
  return asScene({ from: 'shader', kind: 'web', feeds: [], title, entry, path: real }, warnings);
}

/** Only a running desktop has a compiler, and that has the last word. */
function lineOfSyntaxError(code: string): number | undefined {
  // A macro or a condition can make sense of anything.
  if (/^\s*#\s*(if(?!def\s+GL_ES)|define(?!\s+\w+\s+[-\d.]+\s*$))/m.test(code)) return undefined;
  try {
    parse(code, { quiet: true });
    return undefined;
  } catch (error) {
    return (error as { location?: { start: { line: number } } }).location?.start.line;
  }
}
