import type { View } from '../frame/scheme-gaps';
import { providePrinting } from './printing';

/** Keeps the windows that an app opens within reach of this page, so that they get what the app gets. */
export function followOwnWindows(view: View, adopt: (opened: View) => void): void {
  const open = view.open.bind(view);
  view.open = (address, ...rest) => {
    const opened = open(address, ...rest);
    // A page that we serve announces itself. An empty one cannot.
    if (opened && ['', 'about:blank'].includes(String(address ?? ''))) adopt(opened as View);
    // The blob's page takes over this window, with whatever has been put on it.
    else if (opened && String(address).startsWith('blob:')) providePrinting(opened);
    return opened;
  };
  view.addEventListener(
    'click',
    (event) => {
      const link = event.composedPath().find((node) => node instanceof view.HTMLAnchorElement);
      if (link?.target === '_blank' && link.origin === location.origin) link.rel = 'opener';
    },
    true,
  );
}

/** For the frames that an app fills itself, as editors and print libraries do. We do not serve those. */
export function followFilledFrames(view: Window, furnish: (filled: Window) => void): void {
  view.document.addEventListener(
    'load',
    ({ target }) => {
      const inside = (target as Partial<HTMLIFrameElement>).contentDocument;
      // `document.write` gives a frame its parent's URL, but leaves the entry of its navigation.
      const url = inside?.defaultView?.performance.getEntriesByType('navigation')[0]?.name ?? '';
      if (inside?.defaultView && !url.startsWith(location.origin)) furnish(inside.defaultView);
    },
    true,
  );
}
