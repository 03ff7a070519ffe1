import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { lookup } from 'mrmime';
import parseRange from 'range-parser';
import { clamp } from '../../shared/math';
import { decodeOrKeep } from '../../shared/urls';
import { leavesItsFolder } from '../formats/wp/entry-names';
import { HttpError } from './respond';

const LARGEST_READ_BYTES = 256 * 1024;

// Types that mrmime leaves out.
const MORE_TYPES = new Map([
  ['.ico', 'image/x-icon'],
  ['.eot', 'application/vnd.ms-fontobject'],
  ['.flac', 'audio/flac'],
  ['.cjs', 'text/javascript'],
]);

export function mediaTypeOf(name: string): string {
  const known = MORE_TYPES.get(path.extname(name).toLowerCase()) ?? lookup(name);
  return typeof known === 'string' ? known : 'application/octet-stream';
}

export function isPageRequest({ headers }: Request): boolean {
  return headers.get('Accept')?.startsWith('text/html') ?? false;
}

/** The file name that part of a URL's path asks for. */
export function decodePath(encoded: string): string {
  const name = decodeOrKeep(encoded);
  if (leavesItsFolder(name) || /[\p{Cc}\\]/u.test(name)) {
    throw new HttpError(400, 'That is not a path inside the bundle.');
  }
  return name;
}

/** Electron does not answer Range requests itself, and without them media cannot seek. */
export async function sendFile(request: Request, file: string, name = file): Promise<Response> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    throw new HttpError(405, 'A file can only be read.');
  }
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile()) throw new HttpError(404, 'There is no such file.');
  const { size } = stats;
  const type = mediaTypeOf(name);
  const headers = new Headers({
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'Accept-Ranges': 'bytes',
  });

  const range = rangeOf(request.headers.get('Range'), size);
  if (range === 'unsatisfiable') {
    headers.set('Content-Range', `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  if (range) headers.set('Content-Range', `bytes ${range.start}-${range.end}/${size}`);
  headers.set('Content-Length', String(range ? range.end - range.start + 1 : size));
  // Each read takes a whole buffer of this size, however little is left to read.
  const highWaterMark = clamp(size, 1, LARGEST_READ_BYTES);
  const stream = createReadStream(file, { end: Math.max(0, size - 1), ...range, highWaterMark });
  // Left alone, Node 20 takes that size for a number of pieces, and reads a whole video ahead.
  const body = Readable.toWeb(stream, { strategy: { highWaterMark: 1 } });
  return new Response(body, { status: range ? 206 : 200, headers });
}

/** A header that is malformed, or asks for several ranges, gets the whole file. */
function rangeOf(
  header: string | null,
  size: number,
): parseRange.Range | 'unsatisfiable' | undefined {
  if (!header?.startsWith('bytes=')) return undefined;
  // Asking for more of the end than there is means all of it; the parser would refuse.
  const bounded = header.replace(/=-(\d+)$/, (_, count: string) => `=-${Math.min(+count, size)}`);
  const ranges = parseRange(size, bounded, { combine: true });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}
