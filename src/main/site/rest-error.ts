import { toFailure } from '../../shared/errors';

/** A failure in the shape that WordPress gives it. */
export class RestError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly data: object = {},
  ) {
    super(message);
  }
}

export function errorResponse(thrown: unknown): Response {
  const { status, code, message, data } = asRestError(thrown);
  return Response.json({ code, message, data: { status, ...data } }, { status });
}

function asRestError(thrown: unknown): RestError {
  if (thrown instanceof RestError) return thrown;
  const { code, message } = toFailure(thrown);
  return new RestError(code === 'storage_full' ? 413 : 500, code, message);
}
