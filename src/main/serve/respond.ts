import { messageOf } from '../../shared/errors';
import type { Policy } from './policy';

export type Handler = (request: Request) => Promise<Response>;

const HEADERS = {
  'Cache-Control': 'no-cache, must-revalidate, max-age=0, no-store, private',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-DNS-Prefetch-Control': 'off',
  'X-Frame-Options': 'SAMEORIGIN',
  'X-Robots-Tag': 'noindex, nofollow',
};

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Every response on both schemes leaves through here, so none can go without its policy. */
export async function respond(
  request: Request,
  policy: Policy,
  build: () => Promise<Response>,
): Promise<Response> {
  const built = await build().catch(
    (error: unknown) =>
      new Response(messageOf(error), { status: error instanceof HttpError ? error.status : 500 }),
  );
  const headers = new Headers(built.headers);
  for (const [name, value] of Object.entries({ ...HEADERS, ...policy })) headers.set(name, value);
  if (request.method === 'HEAD') await built.body?.cancel();
  return new Response(request.method === 'HEAD' ? null : built.body, {
    status: built.status,
    headers,
  });
}
