import { shell, type Session, type WebContents } from 'electron';
import {
  BUNDLE_SCHEME,
  isOutsideLink,
  originOfHost,
  originOfUrl,
  SHELL_ORIGIN,
  SHELL_SCHEME,
} from '../../shared/urls';
import { isHostAllowed } from '../../shared/ware';
import type { LiveLibrary } from '../bundles/live-library';
import { ownerHostOf } from './frames';
import type { Questions } from './questions';

const LOCAL_SCHEMES = new Set([SHELL_SCHEME, BUNDLE_SCHEME, 'data', 'blob', 'devtools']);

function mayGoOnline(library: LiveLibrary, host: string | undefined, url: string): boolean {
  const bundle = library.atHost(host ?? '');
  if (!bundle?.internet || !/^(https|wss):/.test(url)) return false;
  return isHostAllowed(bundle.manifest, new URL(url).host);
}

/** A second wall behind the CSP, which has no say over prefetches or a frame's own navigation. */
export function guardRequests(session: Session, library: LiveLibrary): void {
  session.webRequest.onBeforeRequest(({ url, frame }, decide) => {
    const isLocal = LOCAL_SCHEMES.has(url.slice(0, url.indexOf(':')));
    decide({ cancel: !isLocal && !mayGoOnline(library, ownerHostOf(frame), url) });
  });
}

export function guardNavigation(
  contents: WebContents,
  library: LiveLibrary,
  questions: Questions,
): void {
  // Stops a bundle from turning its frame into another bundle's, or the shell into anything.
  contents.on('will-frame-navigate', (event) => {
    const { url, frame, initiator, isMainFrame } = event;
    const owner = ownerHostOf(frame);
    const isAllowed =
      initiator?.origin === SHELL_ORIGIN ||
      url.startsWith('about:') ||
      (owner !== undefined && originOfUrl(url) === originOfHost(owner)) ||
      mayGoOnline(library, owner, url);
    if (isMainFrame || !isAllowed) event.preventDefault();
  });

  // Electron does not say which frame asks, or whether anyone clicked, so the user decides.
  contents.setWindowOpenHandler(({ url }) => {
    if (isOutsideLink(url)) void offerToOpen(url, questions);
    return { action: 'deny' };
  });
}

async function offerToOpen(url: string, questions: Questions): Promise<void> {
  const title = 'Open this link outside Oddshell?';
  if (await questions.confirm('links', { title, message: url, acceptLabel: 'Open link' })) {
    await shell.openExternal(url);
  }
}
