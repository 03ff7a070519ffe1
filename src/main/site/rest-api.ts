import { Hono } from 'hono';
import type { Problem } from '../../shared/activity';
import { nonceOf, type Bundle } from '../../shared/bundle';
import { messageOf } from '../../shared/errors';
import { appStoreRoutes } from './app-store-routes';
import type { RestEnv } from './rest-env';
import { errorResponse, RestError } from './rest-error';
import type { StoredValues } from './stored-values';

export type RestApi = (route: string, request: Request, caller: Bundle) => Promise<Response>;

export function createRestApi(values: StoredValues, report: (problem: Problem) => void): RestApi {
  const routes = new Hono<RestEnv>({ strict: false })
    .use((c, next) => {
      const nonce = c.req.header('X-WP-Nonce') || c.req.query('_wpnonce');
      if (!nonce || nonce === nonceOf(c.env.caller)) return next();
      throw new RestError(403, 'rest_cookie_invalid_nonce', 'Cookie check failed');
    })
    .route('/odd/v1/apps/store', appStoreRoutes(values))
    .post('/odd/v1/apps/runtime/errors', async (c) => {
      const message = messageOf(await c.req.json().catch(() => 'It reported an error.'));
      report({ slug: c.env.caller.manifest.slug, code: 'uncaught_error', message });
      return c.json({ ok: true });
    })
    .notFound(() => {
      throw new RestError(
        404,
        'rest_no_route',
        'No route was found matching the URL and request method.',
      );
    })
    .onError(errorResponse);

  return async (route, request, caller) => {
    const { method, headers } = request;
    const body = request.body && (await request.arrayBuffer());
    // The router reads only web addresses.
    return routes.fetch(new Request(`http://site${route}`, { method, headers, body }), { caller });
  };
}
