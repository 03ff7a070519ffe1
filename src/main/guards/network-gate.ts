import { isFileApp } from '../../shared/bundle';
import { containerHostOf, isContainerApp } from '../../shared/container';
import { Emitter } from '../../shared/emitter';
import { reportUnexpected } from '../../shared/unexpected';
import { BUNDLE_SCHEME, originOfUrl, SHELL_SCHEME } from '../../shared/urls';
import { isHostAllowed } from '../../shared/ware';
import type { Supervisor } from '../containers/supervisor';
import type { Library } from '../library/library';
import type { ClosedSession } from '../network/chromium/closed-session';
import type { DevServer } from '../serve/dev-server';

const SECURE_WEB = /^(https|wss):/;
const LOCAL_SCHEMES = new Set([SHELL_SCHEME, BUNDLE_SCHEME, 'data', 'blob', 'devtools']);

/** Whether a request may go on. It always answers, as Chromium would otherwise wait for ever. */
export type Admission = (url: string, ownerOfFrame: () => string | undefined) => Promise<boolean>;

/** Which servers each bundle may reach. */
export class NetworkGate {
  /** A bundle tried to go online where no script of ours could notice: in a container's page, or a worker. */
  readonly blocked = new Emitter<{ slug: string; address: string }>();

  constructor(
    private readonly library: Library,
    private readonly containers: Pick<Supervisor, 'statusOf'>,
    private readonly devServers: ReadonlyMap<string, DevServer>,
  ) {}

  mayReach(host: string | undefined, url: string): boolean {
    // A worker's requests name no frame. Only its owner's CSP lists such a server.
    const owners = host
      ? [host]
      : [containerHostOf(url.replace(/^ws:/, 'http:')) ?? '', ...this.devServers.keys()];
    return owners.some((owner) => this.#isOwnServer(owner, url)) || this.#mayGoOnline(host, url);
  }

  /**
   * Holds one session to the rules: it admits only a bundle's requests to a server that it may reach,
   * and opens that server first. `host` is the app whose own session it is.
   */
  hold(closed: ClosedSession, host?: string): Admission {
    // Once no bundle in the session is online, the servers that were opened for one close again.
    const isOnline = (): boolean =>
      this.library.bundles.some(
        (bundle) => bundle.internet && (host ? bundle.host === host : !isFileApp(bundle)),
      );
    let wasOnline = isOnline();
    this.library.changed.on(() => {
      if (wasOnline && !isOnline()) closed.closeAll().catch(reportUnexpected);
      wasOnline = isOnline();
    });

    return async (url, ownerOfFrame) => {
      const scheme = url.slice(0, url.indexOf(':'));
      // In an app's session our own handler answers all of plain HTTP, with no socket.
      if (LOCAL_SCHEMES.has(scheme) || (host && scheme === 'http')) return true;
      try {
        return await this.#admit(closed, host ?? ownerOfFrame(), url);
      } catch (error) {
        reportUnexpected(error);
        return false;
      }
    };
  }

  async #admit(closed: ClosedSession, owner: string | undefined, url: string): Promise<boolean> {
    if (!this.mayReach(owner, url)) {
      this.tellOfBlocked(owner, url);
      return false;
    }
    await closed.open(url);
    // Its access may have been taken away meanwhile.
    return this.mayReach(owner, url);
  }

  #mayGoOnline(host: string | undefined, url: string): boolean {
    const bundle = this.library.atHost(host);
    if (!bundle?.internet || !SECURE_WEB.test(url)) return false;
    return isHostAllowed(bundle.manifest, new URL(url).host);
  }

  /** The one server on this computer that a bundle may talk to: its container, or its dev server. */
  #isOwnServer(host: string, url: string): boolean {
    const bundle = this.library.atHost(host);
    const server = isContainerApp(bundle)
      ? this.containers.statusOf(bundle.manifest.slug).url
      : this.devServers.get(host)?.address.origin;
    return Boolean(server) && originOfUrl(url.replace(/^ws:/, 'http:')) === server;
  }

  tellOfBlocked(host: string | undefined, url: string): void {
    const bundle = this.library.atHost(host);
    if (!bundle || !SECURE_WEB.test(url)) return;
    this.blocked.emit({ slug: bundle.manifest.slug, address: new URL(url).host });
  }
}
