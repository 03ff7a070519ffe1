import type { BrowserForgetting } from '../app-sessions/forgetting';
import type { Library } from '../library/library';
import { installedIcon } from '../serve/inline-pictures';
import type { Offers } from '../shell/install-offers';
import type { ShellHandlers } from './handlers';

type Handlers = ShellHandlers<
  | 'offerPath'
  | 'offerFile'
  | 'acceptOffer'
  | 'declineOffer'
  | 'iconOf'
  | 'removeBundle'
  | 'rename'
  | 'setAccess'
  | 'clearData'
>;

export function libraryCommands(
  library: Library,
  offers: Offers,
  forgetting: BrowserForgetting,
): Handlers {
  return {
    offerPath: (file) => offers.offerPaths([file]),
    offerFile: (fileName, bytes) => offers.offerBytes(fileName, bytes),
    acceptOffer: (id, replacing) => offers.accept(id, replacing),
    declineOffer: (id) => offers.decline(id),
    iconOf: (slug) => installedIcon(library, library.get(slug)),
    async removeBundle(slug) {
      await library.remove(slug);
    },
    async rename(slug, name) {
      await library.rename(slug, name);
    },
    async setAccess(slug, change) {
      await library.setAccess(slug, change);
    },
    async clearData(slug) {
      await library.clearData(slug);
      await forgetting.finish(library.get(slug).host);
    },
  };
}
