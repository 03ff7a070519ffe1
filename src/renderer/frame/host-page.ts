import type { ProblemCode } from '../../shared/activity';
import type { Bundle } from '../../shared/bundle';
import { CodedError, messageOf } from '../../shared/errors';
import type { DesktopSummary } from '../../shared/frame-messages';
import { adoptWindow, relayDroppedBundles, relayKeysAndPresses } from './adopt-window';
import { describeError } from './error-place';
import { EventBus } from './event-bus';
import { createDebug, createOddApi } from './odd-api';
import { Store } from './odd-store';
import type { View } from './scheme-gaps';
import { onShellMessage, reportFailure, tellShell } from './shell-link';
import { guardWebGl } from './webgl';
import { createWordPress } from './wordpress-globals';

/** What one kind of host page adds to the globals that all of them have. */
export interface Extras {
  /** The main process hears a guest's keys and presses itself. */
  isGuest?: boolean;
  __odd?: object;
  debug?: object;
  odd?: object;
  desktop?: object;
}

interface OddError {
  source: string;
  err: unknown;
  message: string;
  severity: string;
}

/** What every host page does: stands in for wp-admin, and tells the shell what goes wrong. */
export class HostPage {
  readonly events = new EventBus();
  /** Whose code is running. */
  bundle?: Bundle;
  /** The shell is told of this one as a failure, and not again as an error. */
  #fatal?: OddError;
  #mayUseSoftwareWebGl = false;
  /** It arrives before any bundle is launched. A wallpaper has no desktop, and keeps this one. */
  #summary: DesktopSummary = {
    bundles: [],
    scene: null,
    iconSet: null,
    cursorSet: null,
    openApps: [],
    ownExtensions: [],
    extensions: {},
  };

  constructor(private readonly extras: Extras = {}) {
    const { events } = this;
    const summary = (): DesktopSummary => this.#summary;
    const debug = { ...createDebug(summary), ...extras.debug };
    const store = new Store();
    store.follow(this.#summary);
    Object.assign(window, {
      __odd: { events, api: createOddApi(summary, events), debug, store, ...extras.__odd },
      odd: { ...extras.odd },
      wp: createWordPress(events, extras.desktop ?? {}),
    });

    onShellMessage('summary', (latest) => store.follow((this.#summary = latest)));
    onShellMessage('softwareWebGl', (isAllowed) => (this.#mayUseSoftwareWebGl = isAllowed));
    onShellMessage('event', ({ name, payload }) => events.emit(name, payload));
    events.on('odd.error', (payload) => {
      if (payload === this.#fatal) return;
      const { message, err } = Object(payload) as Partial<OddError>;
      tellShell({
        oddshell: 'problem',
        code: 'uncaught_error',
        message: describeError(err, messageOf(message ?? err ?? payload)),
        isFatal: false,
        revision: this.bundle?.revision,
      });
    });
    this.adopt(window);
  }

  adopt(view: View): void {
    if (!this.extras.isGuest) relayKeysAndPresses(view);
    adoptWindow(view, (error, message) => this.reportError(error, message));
    relayDroppedBundles(view, () => this.#summary.ownExtensions);
    guardWebGl(
      view,
      () => this.#mayUseSoftwareWebGl,
      () => tellShell({ oddshell: 'needsWebGl', feature: null, revision: this.bundle?.revision }),
    );
  }

  reportError(err: unknown, message = describeError(err)): void {
    this.events.emit('odd.error', this.#oddError(err, message));
  }

  /** For an error that has stopped the bundle. */
  fail(err: unknown): void {
    const error = (this.#fatal = this.#oddError(err, describeError(err)));
    console.error(error.source, err);
    const code = err instanceof CodedError ? (err.code as ProblemCode) : 'uncaught_error';
    const { bundle } = this;
    // The shell then takes this page away. If a blocked request was the cause, it must hear that first.
    setTimeout(() => reportFailure(code, error.message, bundle));
    this.events.emit('odd.error', error);
  }

  /** Call last: the shell answers with a bundle to run. */
  ready(): void {
    tellShell({ oddshell: 'ready' });
  }

  #oddError(err: unknown, message: string): OddError {
    const { type = 'app', slug = '' } = this.bundle?.manifest ?? {};
    return { source: `${type}.${slug}`, err, message, severity: 'error' };
  }
}
