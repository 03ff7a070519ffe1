import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { nonceOf, type Bundle } from '../../../shared/bundle';
import { wareDetailsOf } from '../../../shared/ware';
import { BundleConfig } from '../../bundle-data/bundle-config';
import {
  fieldIn,
  onlyOwnSlug,
  reportSentError,
  type RestEnv,
  type RestServices,
} from '../rest-env';
import { RestError } from '../rest-error';

const NONCE_LIFETIME_S = 43_200;

/** `bazaar/v1`, as far as a ware calls it. */
export function bazaarRoutes({ values, badges, report }: RestServices): Hono<RestEnv> {
  const store = new Hono<RestEnv>()
    .use('/:slug/*', onlyOwnSlug)
    .get('/:slug', (c) => c.json(values.keys(c.env.caller.host)))
    .delete('/:slug', (c) => {
      values.clear(c.env.caller.host);
      return c.json({ cleared: true });
    })
    .on(['GET', 'PUT', 'POST'], '/:slug/:key{.+}', async (c) => {
      const { host } = c.env.caller;
      const key = c.req.param('key');
      if (c.req.method.startsWith('P')) values.set(host, key, await fieldIn(c.req.raw, 'value'));
      return Response.json({ key, value: values.get(host, key) });
    })
    .delete('/:slug/:key{.+}', (c) => {
      values.delete(c.env.caller.host, c.req.param('key'));
      return c.json({ deleted: true });
    });

  // A scene's settings are the user's alone to change: one of them can name a file.
  const configOf = (caller: Bundle): BundleConfig =>
    new BundleConfig(values, caller, wareDetailsOf(caller.manifest)?.settings ?? []);
  const config = new Hono<RestEnv>()
    .use('/:slug/*', onlyOwnSlug)
    .get('/:slug', (c) => {
      const own = configOf(c.env.caller);
      return c.json({ slug: c.req.param('slug'), schema: own.fields, values: own.withDefaults() });
    })
    .patch('/:slug', async (c) => {
      const own = configOf(c.env.caller);
      own.update(Object(await fieldIn(c.req.raw, 'values')) as object);
      return c.json({ values: own.stored() });
    })
    .delete('/:slug/:key', (c) => {
      const key = c.req.param('key');
      configOf(c.env.caller).reset(key);
      return c.json({ reset: true, key });
    });

  const badge = new Hono<RestEnv>()
    .use('/:slug/*', onlyOwnSlug)
    .get('/', (c) => {
      const own = Object.entries(badges.all()).filter(
        ([slug]) => slug === c.env.caller.manifest.slug,
      );
      return c.json(own.map(([slug, count]) => ({ slug, count })));
    })
    .post('/:slug', async (c) => {
      const slug = c.req.param('slug');
      const count = Number(await fieldIn(c.req.raw, 'count'));
      if (!Number.isSafeInteger(count) || count < 0) {
        throw new RestError(
          400,
          'rest_invalid_param',
          '"count" must be a whole number, 0 or more.',
        );
      }
      badges.set(slug, count);
      return c.json({ slug, count });
    })
    .delete('/:slug', (c) => {
      badges.set(c.req.param('slug'), 0);
      return c.json({ deleted: true });
    });

  return new Hono<RestEnv>()
    .route('/store', store)
    .route('/config', config)
    .route('/badges', badge)
    .get('/nonce', (c) => c.json({ nonce: nonceOf(c.env.caller), expires_in: NONCE_LIFETIME_S }))
    .post('/errors', async (c) => {
      await reportSentError(c, report);
      return c.json({ id: randomUUID() }, 201);
    });
}
