import { createReadStream } from 'node:fs';
import { CodedError, messageOf } from '../../shared/errors';
import { mayFollow } from './address';

const MOST_REDIRECTS = 5;
/** Of silence, not of the whole download, so that a slow line still gets there. */
export const PATIENCE_MS = 15_000;

/** Gives nothing if there is no such file. It stops reading one byte past `maxBytes`. */
export async function download(
  url: URL,
  maxBytes: number,
  patienceMs = PATIENCE_MS,
): Promise<Buffer | undefined> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), patienceMs);
  try {
    const source =
      url.protocol === 'file:' ? createReadStream(url) : await request(url, giveUp.signal);
    if (!source) return undefined;
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of source as AsyncIterable<Uint8Array>) {
      timer.refresh();
      chunks.push(chunk);
      if ((length += chunk.length) > maxBytes) break;
    }
    return Buffer.concat(chunks).subarray(0, maxBytes + 1);
  } catch (error) {
    const { code, cause } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    const reason = giveUp.signal.aborted
      ? `it was silent for ${patienceMs / 1000} seconds`
      : messageOf(cause ?? error);
    throw new CodedError(
      'download_failed',
      `${url.href} could not be read (${reason}). Check your connection, and try again.`,
    );
  } finally {
    clearTimeout(timer);
  }
}

async function request(first: URL, signal: AbortSignal): Promise<ReadableStream | null> {
  let url = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects += 1) {
    const response = await fetch(url, { signal, redirect: 'manual' });
    if (response.ok) return response.body;
    await response.body?.cancel();
    // Object stores answer 403 for a file that they do not have.
    if ([403, 404, 410].includes(response.status)) return null;
    const location = response.headers.get('Location');
    if (!location) throw new Error(`the server answered ${response.status}`);
    const next = new URL(location, url);
    if (!mayFollow(url, next)) throw new Error(`it redirects to ${next.href}, which is not secure`);
    url = next;
  }
  throw new Error('it redirects in a circle');
}
