import type { BrowserForgetting } from '../app-sessions/forgetting';
import type { Monitor } from '../guards/monitor';
import { stopRun } from '../guards/stop-run';
import type { Library } from '../library/library';
import { installedIcon } from '../serve/inline-pictures';
import type { Offers } from '../shell/install-offers';
import type { ShellLink } from '../shell/shell-link';
import type { ShellWindows } from '../shell/shell-windows';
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

interface LibraryParts {
  library: Library;
  offers: Offers;
  forgetting: BrowserForgetting;
  windows: ShellWindows;
  monitor: Monitor;
}

export function libraryCommands(
  { library, offers, forgetting, windows, monitor }: LibraryParts,
  link: ShellLink,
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
    /** Stopped first, or it would write back what it still has in memory. */
    async clearData(slug) {
      const { host } = library.get(slug);
      const page = windows.pageOf(host);
      await stopRun(link, monitor, page, slug);
      try {
        await library.clearData(slug);
        await forgetting.finish(host);
      } finally {
        link.sendTo(page, 'reload', { slug });
      }
    },
  };
}
