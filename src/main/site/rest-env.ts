// What the routes of every host that we stand in for have in common.
import type { Context, MiddlewareHandler } from 'hono';
import type { Problem } from '../../shared/activity';
import type { Bundle } from '../../shared/bundle';
import { messageOf } from '../../shared/errors';
import type { NoteStore } from './notes/note-store';
import { RestError } from './rest-error';
import type { Sites } from './sites';
import type { StoredValues } from '../bundle-data/stored-values';
import type { Badges } from './wares/badges';

/** `caller` is known from the origin of the request, never from anything written in it. */
export interface RestEnv {
  Bindings: { caller: Bundle };
}

export interface RestServices {
  values: StoredValues;
  sites: Sites;
  badges: Badges;
  notes: NoteStore;
  report: (problem: Problem) => void;
}

export const onlyOwnSlug: MiddlewareHandler<RestEnv> = (c, next) => {
  if (c.req.param('slug') === c.env.caller.manifest.slug) return next();
  throw new RestError(403, 'rest_forbidden', 'A bundle can reach only its own data.');
};

export async function fieldIn(request: Request, name: string): Promise<unknown> {
  const body: unknown = await request.json().catch(() => undefined);
  if (typeof body === 'object' && body !== null && name in body) return Reflect.get(body, name);
  throw new RestError(400, `missing_${name}`, `Send JSON with a "${name}" in it.`);
}

export async function reportSentError(
  c: Context<RestEnv>,
  report: RestServices['report'],
): Promise<void> {
  const message = messageOf(await c.req.json().catch(() => 'It reported an error.'));
  report({ slug: c.env.caller.manifest.slug, code: 'uncaught_error', message });
}
