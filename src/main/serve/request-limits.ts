import { setTimeout as sleep } from 'node:timers/promises';
import { RateLimit } from '../../shared/rate-limit';
import { HttpError } from './respond';

const MAX_BODY_BYTES = 32_000_000;
const WRITES_A_SECOND = 200;
const LONGEST_QUEUE_MS = 10_000;

/** Keeps one bundle's writes from taking the main process, or its memory, from the rest. */
export class RequestLimits {
  readonly #rates = new Map<string, RateLimit>();

  /** Gives the request back, with its body read, when its turn comes. */
  async admit(request: Request, host: string): Promise<Request> {
    if (request.method === 'GET' || request.method === 'HEAD') return request;
    const rate = this.#rates.get(host) ?? new RateLimit(WRITES_A_SECOND);
    this.#rates.set(host, rate);
    if (rate.backlogMs() > LONGEST_QUEUE_MS) throw new HttpError(429, 'Too many writes at once.');
    const waitMs = rate.reserve();
    if (waitMs > 0) await sleep(waitMs);
    const { url, method, headers, body } = request;
    return new Request(url, { method, headers, body: body && (await readWithinLimit(body)) });
  }
}

async function readWithinLimit(body: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body) {
    length += chunk.length;
    if (length > MAX_BODY_BYTES) {
      throw new HttpError(413, `A request may hold ${MAX_BODY_BYTES / 1_000_000} MB.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
