import { UPLOADS_PATH } from '../../shared/site-paths';
import { encodePath } from '../../shared/urls';

// Published apps find no REST root in their address, and so ask without one.
const BARE_ROUTE = /^\/(odd\/v1|wp\/v2|bazaar\/v1)\/|\/odd\/v1\/apps\//;

/** The route and query that a URL asks of the site, or nothing if it asks for a bundle's file. */
export function restRouteOf({ pathname, search }: URL): string | undefined {
  const query = new URLSearchParams(search);
  const named = query.get('rest_route');
  query.delete('rest_route');
  if (named) return `/${encodePath(named.replace(/^\//, ''))}?${query.toString()}`;
  if (pathname.startsWith(`${UPLOADS_PATH}/`)) return pathname;

  // The guide has apps append to their whole address, which puts the prefix inside the query.
  const address = pathname + search;
  const prefixed = /^[^?]*?\/wp-json(?=[/?]|$)|^[^?]*\?_wpnonce=[^&]*?\/wp-json(?=[/?]|$)/.exec(
    address,
  );
  if (prefixed) return `/${address.slice(prefixed[0].length).replace(/^\//, '')}`;
  const bare = BARE_ROUTE.exec(pathname);
  return bare ? address.slice(bare.index) : undefined;
}
