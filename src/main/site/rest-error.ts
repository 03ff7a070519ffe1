import { toFailure } from '../../shared/errors';

/** A failure in the shape that WordPress gives it. */
export class RestError extends Error {
  /** `data` is null where WordPress passes on an inner error that names no status. */
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly data: object | null = {},
  ) {
    super(message);
  }

  body(): object {
    const { status, code, message, data } = this;
    return { code, message, data: data && { status, ...data } };
  }
}

export function noRoute(): RestError {
  const message = 'No route was found matching the URL and request method.';
  return new RestError(404, 'rest_no_route', message);
}

export function invalidNonce(): RestError {
  return new RestError(403, 'rest_cookie_invalid_nonce', 'Cookie check failed');
}

export function errorResponse(thrown: unknown): Response {
  const error = asRestError(thrown);
  return Response.json(error.body(), { status: error.status });
}

export function asRestError(thrown: unknown): RestError {
  if (thrown instanceof RestError) return thrown;
  const { code, message } = toFailure(thrown);
  return new RestError(code === 'storage_full' ? 413 : 500, code, message);
}
