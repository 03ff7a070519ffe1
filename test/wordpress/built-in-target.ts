import { BuiltInSite } from '../../src/main/site/wordpress/built-in-site';
import { clientOf, restServices } from '../support/site';

/** Our site with no sample content, as an app reaches it. */
export function emptyBuiltInSite() {
  const services = restServices();
  new BuiltInSite(services.home, () => undefined).close();
  return clientOf(services);
}
