import { shell, type WebContents } from 'electron';
import type { Bundle } from '../../shared/bundle';
import { isContainerApp } from '../../shared/container';
import { BUNDLE_SCHEME, bundleHostOf, isOutsideLink, SHELL_ORIGIN } from '../../shared/urls';
import type { AppSessions } from '../app-sessions/app-sessions';
import type { Library } from '../library/library';
import { onlyHostIn, ownerHostOf } from '../shell/frames';
import type { Questions } from '../shell/questions';
import type { UnsavedWork } from '../shell/unsaved-work';
import type { NetworkGate } from './network-gate';
import { hasRoomForPopUp, MOST_POP_UPS, popUp } from './pop-ups';

/** Decides where each frame may go, and which windows may open. */
export class NavigationGuard {
  constructor(
    private readonly library: Library,
    private readonly apps: AppSessions,
    private readonly gate: NetworkGate,
    private readonly questions: Questions,
    private readonly unsaved: UnsavedWork,
    /** The scene of a page that is a stage in a window of its own. */
    private readonly sceneIn: (page: WebContents) => Bundle | undefined,
  ) {}

  guard(page: WebContents): void {
    // Electron would let a `beforeunload` handler cancel a load or a close, without asking anyone.
    // An app's refusal has been put to the user by now, in shell/unsaved-work.ts.
    page.on('will-prevent-unload', (event) => event.preventDefault());

    // Stops a bundle from turning its frame into another bundle's, or one of our pages into anything.
    page.on('will-frame-navigate', (event) => {
      const { url, frame, initiator, isMainFrame } = event;
      const app = this.#appOf(page);
      const owner = app?.host ?? ownerHostOf(frame);
      const isPopUp = app !== undefined && page.getType() === 'window';
      // A wallpaper reloads itself when it loses its GPU, and an app may reload its host page.
      const isAllowed = isMainFrame
        ? url === page.getURL() || (isPopUp && isItsOwn(url, owner))
        : initiator?.origin === SHELL_ORIGIN ||
          isItsOwn(url, owner) ||
          (owner !== undefined && this.gate.mayReach(owner, app ? asMeant(url) : url));
      if (isAllowed) return;
      event.preventDefault();
      // A widget's host page turns an outside link into a new window itself.
      const bundle = this.library.atHost(owner);
      if (app ?? isContainerApp(bundle)) this.#refuse(url, bundle);
    });

    page.setWindowOpenHandler(({ url }) => {
      const app = this.#appOf(page);
      if (!app || !isItsOwn(url, app.host)) this.#refuse(url, app ?? this.#onlyBundleIn(page));
      else if (hasRoomForPopUp(page))
        return popUp(page, app, url, (its) => this.unsaved.mayClosePopUp(app, its));
      else this.questions.tellOfRefusal(app, `open more than ${MOST_POP_UPS} windows`);
      return { action: 'deny' };
    });
  }

  #appOf(page: WebContents): Bundle | undefined {
    return this.library.atHost(this.apps.hostOf(page.session));
  }

  #onlyBundleIn(page: WebContents): Bundle | undefined {
    return this.sceneIn(page) ?? this.library.atHost(onlyHostIn(page));
  }

  /** Electron does not say whether anyone clicked, so the user decides about a link to the outside. */
  #refuse(given: string, bundle: Bundle | undefined): void {
    const url = asMeant(given);
    if (isOutsideLink(url)) void this.#offerToOpen(url, bundle);
    else if (bundle) this.questions.tellOfRefusal(bundle, `open ${url.slice(0, 80)}`);
    else this.questions.tellOfRefusal(undefined, 'open a window');
  }

  async #offerToOpen(url: string, asker: Bundle | undefined): Promise<void> {
    if (await this.questions.confirmLink(asker, url)) await shell.openExternal(url);
  }
}

function isItsOwn(url: string, owner: string | undefined): boolean {
  return url.startsWith('about:') || (owner !== undefined && bundleHostOf(url) === owner);
}

/** On our scheme, a link to "//host/file" comes out with that scheme too. */
function asMeant(url: string): string {
  return url.replace(new RegExp(`^${BUNDLE_SCHEME}:`), 'https:');
}
