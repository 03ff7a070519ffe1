import { unwrap, type Outcome } from '../../../shared/errors';
import { HEAD_BYTES, contentTypeOf } from '../../../shared/file-content';
import { PICTURE_FORMATS } from '../../../shared/media-formats';
import { DECODED_QUERY } from '../../../shared/urls';
import type { DecodeCall } from './decoder.worker';

const MEDIA_TYPES: Record<string, string | undefined> = {
  jpg: 'image/jpeg',
  apng: 'image/png',
  svg: 'image/svg+xml',
};

/** The picture at an address, in a format that Chromium shows, and with the type of its content. */
export async function fetchPicture(url: string, signal: AbortSignal): Promise<Blob> {
  const file = await (await fetch(url, { signal })).blob();
  const type = await contentTypeOf(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  if (!PICTURE_FORMATS[type]?.isForeign)
    return file.slice(0, file.size, MEDIA_TYPES[type] ?? `image/${type}`);

  const kept = await fetch(url + DECODED_QUERY, { signal });
  if (kept.ok) return kept.blob();
  const decoded = await decodeApart({ file, type }, signal);
  // If it cannot be kept, it is decoded again next time.
  const keeping = { method: 'PUT', body: await decoded.arrayBuffer() };
  await fetch(url + DECODED_QUERY, keeping).catch(() => undefined);
  return decoded;
}

/** WebAssembly never gives memory back, so each picture has a worker, which then ends. */
async function decodeApart(call: DecodeCall, signal: AbortSignal): Promise<Blob> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./decoder.worker.ts', import.meta.url), { type: 'module' });
  const answer = new Promise<Outcome<Blob>>((answered, failed) => {
    worker.onmessage = ({ data }: MessageEvent<Outcome<Blob>>) => answered(data);
    worker.onerror = () => failed(new Error('The picture decoder could not start.'));
    signal.addEventListener('abort', () => failed(signal.reason as Error));
  });
  worker.postMessage(call);
  return unwrap(await answer.finally(() => worker.terminate()));
}
