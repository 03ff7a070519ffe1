import { nonceOf, type Bundle } from '../../shared/bundle';
import { REST_PATH } from '../../shared/site-paths';

/** Calls the REST API on the app's behalf: a GET, or with `fields` a POST. */
export function callRest(bundle: Bundle, route: string, fields?: object): Promise<Response> {
  return fetch(REST_PATH + route, {
    method: fields ? 'POST' : 'GET',
    headers: { 'X-WP-Nonce': nonceOf(bundle) },
    body: fields && JSON.stringify(fields),
  });
}
