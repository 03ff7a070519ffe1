import { Hono } from 'hono';
import type { RestEnv } from './rest-env';
import { RestError } from './rest-error';
import type { StoredValues } from './stored-values';

/** ODD's key-value store, without its limits on keys and sizes, which published apps exceed. */
export function appStoreRoutes(values: StoredValues): Hono<RestEnv> {
  return new Hono<RestEnv>()
    .use('/:slug/*', (c, next) => {
      if (c.req.param('slug') === c.env.caller.manifest.slug) return next();
      throw new RestError(403, 'rest_forbidden', 'A bundle can reach only its own store.');
    })
    .get('/:slug', (c) => c.json(values.keys(c.env.caller.host)))
    .delete('/:slug', (c) => {
      values.clear(c.env.caller.host);
      return c.body(null, 204);
    })
    .get('/:slug/:key{.+}', (c) =>
      Response.json({ value: values.get(c.env.caller.host, c.req.param('key')) }),
    )
    .on(['PUT', 'POST'], '/:slug/:key{.+}', async (c) => {
      const value = await valueIn(c.req.raw);
      values.set(c.env.caller.host, c.req.param('key'), value);
      return Response.json({ value });
    })
    .delete('/:slug/:key{.+}', (c) => {
      values.delete(c.env.caller.host, c.req.param('key'));
      return c.body(null, 204);
    });
}

async function valueIn(request: Request): Promise<unknown> {
  const body: unknown = await request.json().catch(() => undefined);
  if (typeof body === 'object' && body !== null && 'value' in body) return body.value;
  throw new RestError(400, 'missing_value', 'Send JSON with a "value" in it.');
}
