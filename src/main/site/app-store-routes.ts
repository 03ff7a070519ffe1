import { Hono } from 'hono';
import { fieldIn, onlyOwnSlug, type RestEnv } from './rest-env';
import type { StoredValues } from '../bundle-data/stored-values';

/** ODD's key-value store, without its limits on keys and sizes, which published apps exceed. */
export function appStoreRoutes(values: StoredValues): Hono<RestEnv> {
  return new Hono<RestEnv>()
    .use('/:slug/*', onlyOwnSlug)
    .get('/:slug', (c) => c.json(values.keys(c.env.caller.host)))
    .delete('/:slug', (c) => {
      values.clear(c.env.caller.host);
      return c.body(null, 204);
    })
    .get('/:slug/:key{.+}', (c) =>
      Response.json({ value: values.get(c.env.caller.host, c.req.param('key')) }),
    )
    .on(['PUT', 'POST'], '/:slug/:key{.+}', async (c) => {
      const value = await fieldIn(c.req.raw, 'value');
      values.set(c.env.caller.host, c.req.param('key'), value);
      return Response.json({ value });
    })
    .delete('/:slug/:key{.+}', (c) => {
      values.delete(c.env.caller.host, c.req.param('key'));
      return c.body(null, 204);
    });
}
