import type { Session } from 'electron';
import { TIMED_OUT, within } from '../../../shared/deadline';
import type { InternetSession } from './internet-session';
import { startRelay } from './proxy-relay';

/** No computer has this name, so whatever is sent to it as a proxy goes nowhere. */
export const NOWHERE = 'closed.invalid';
/** A proxy script may have to be fetched first. */
export const ROUTE_LIMIT_MS = 30_000;

/**
 * Neither a CSP nor `webRequest` has a say over WebRTC or a preconnect. So a session that runs
 * bundles sends all its traffic to a dead end, except to the servers that have been opened by name.
 */
export class ClosedSession {
  /** Replaced when all is closed, which tells a route that is still being found not to open. */
  #opening = new Map<string, Promise<void>>();
  readonly #direct: string[] = [];
  readonly #proxied = new Map<string, URL>();
  #startingRelay?: Promise<string>;
  #relay?: string;

  constructor(
    private readonly session: Pick<Session, 'setProxy' | 'closeAllConnections'>,
    private readonly internet: Pick<InternetSession, 'routeTo'>,
  ) {}

  /** Call before the session's first page. */
  async apply(): Promise<void> {
    await this.session.setProxy({
      proxyRules: this.#relay ?? NOWHERE,
      proxyBypassRules: ['<-loopback>', ...this.#direct].join(';'),
    });
  }

  /** Lets the session reach this address's server, by whichever way the system would. */
  open(url: string): Promise<void> {
    const { protocol, hostname, port } = new URL(url);
    const server = `${hostname}:${port || (protocol.endsWith('s:') ? 443 : 80)}`;
    // A name such as "*" would be read as a pattern.
    if (!/^[\w.:[\]-]+$/.test(server) || server.startsWith('.')) return Promise.resolve();
    const known = this.#opening;
    const opening =
      known.get(server) ??
      this.#route(server, url).catch((error: unknown) => {
        // The next request tries again.
        known.delete(server);
        throw error;
      });
    known.set(server, opening);
    return opening;
  }

  async closeAll(): Promise<void> {
    this.#opening = new Map();
    this.#proxied.clear();
    this.#direct.length = 0;
    await this.apply().finally(() => this.session.closeAllConnections());
  }

  async #route(server: string, url: string): Promise<void> {
    const askedIn = this.#opening;
    const route = await within(ROUTE_LIMIT_MS, this.internet.routeTo(url));
    if (route === TIMED_OUT) throw new Error(`The system did not say how to reach ${server}.`);
    if (askedIn !== this.#opening) return;
    const [kind, address] = route.split(/[ ;]/);
    if (kind === 'DIRECT') this.#direct.push(server);
    else if (kind === 'PROXY') {
      this.#proxied.set(server, new URL(`http://${address ?? ''}`));
      this.#startingRelay ??= startRelay((asked) => this.#proxied.get(asked));
      this.#relay = await this.#startingRelay;
    }
    await this.apply();
  }
}
