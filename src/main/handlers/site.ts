import { CodedError, messageOf } from '../../shared/errors';
import type { SiteCommands } from '../../shared/site-ipc';
import type { Library } from '../library/library';
import type { RestServices } from '../site/rest-env';
import { ownRequest } from '../site/site-request';
import type { ShellHandlers } from './handlers';

export function siteCommands(
  library: Library,
  { sites, badges }: Pick<RestServices, 'sites' | 'badges'>,
): ShellHandlers<keyof SiteCommands> {
  return {
    async askSite(method, route, fields) {
      const response = await sites.askBuiltIn(
        ownRequest(method, `/wp/v2/${route}`, fields ?? undefined),
        '',
      );
      const body: unknown = await response.json();
      if (!response.ok) throw new CodedError('site_failed', messageOf(body));
      return { body, total: Number(response.headers.get('X-WP-Total')) };
    },
    resetSite: () => sites.reset(),
    siteAccess: () => sites.access.summary(),
    async connectSite(address, username, password) {
      await sites.connect(address, username, password);
      return sites.access.summary();
    },
    disconnectSite() {
      sites.access.disconnect();
      return sites.access.summary();
    },
    grantSite(slug, grant) {
      sites.access.grant(library.get(slug).host, grant);
      return sites.access.summary();
    },
    badges: () => badges.all(),
  };
}
