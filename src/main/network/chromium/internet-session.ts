import { Readable } from 'node:stream';
import { net, session, type AuthInfo, type IncomingMessage, type Session } from 'electron';
import { decodeOrKeep } from '../../../shared/urls';
import { proxyInEnvironment } from '../proxy-settings';
import { trustSystemCertificates } from './session-certificates';
import type { OutgoingRequest } from '../transport';

const WITHOUT_BODY = [204, 205, 304];

type SignIn = (username?: string, password?: string) => void;

/** A session that can reach the network as a browser does. No page is ever loaded in it. */
export class InternetSession {
  #opening?: Promise<Session>;

  /** As a proxy script answers: "DIRECT", or "PROXY host:port" and its alternatives. */
  async routeTo(url: string): Promise<string> {
    return (await this.#session()).resolveProxy(url);
  }

  /** Not `net.fetch`, which cannot hand a redirect back. */
  async send(url: string, { method, headers, body, signal }: OutgoingRequest): Promise<Response> {
    const options = {
      session: await this.#session(),
      redirect: 'manual',
      cache: 'no-store',
    } as const;
    signal.throwIfAborted();
    const request = net.request({ url, method, ...options });
    for (const [name, value] of new Headers(headers)) request.setHeader(name, value);
    return new Promise((resolve, reject) => {
      let reading: Readable | undefined;
      signal.addEventListener('abort', () => {
        reject(signal.reason as Error);
        reading?.destroy(signal.reason as Error);
        request.abort();
      });
      request.on('error', reject);
      request.on('login', answerProxyOnce());
      request.on('redirect', (status, _method, Location) => {
        resolve(new Response(null, { status, headers: { Location } }));
        request.abort();
      });
      request.on('response', (incoming) => {
        reading = (incoming as unknown as Readable).on('close', () => request.abort());
        resolve(Promise.resolve().then(() => toResponse(incoming)));
      });
      request.end(body ?? undefined);
    });
  }

  #session(): Promise<Session> {
    return (this.#opening ??= reachInternet(session.fromPartition('outside', { cache: false })));
  }
}

/** Gives a session the system's proxy and certificates. */
export async function reachInternet(internet: Session): Promise<Session> {
  trustSystemCertificates(internet);
  // Chromium reads the proxy variables only on some Linux desktops. The CLI always does.
  const proxy = proxyInEnvironment();
  if (proxy) {
    const { protocol, host } = new URL(proxy.url);
    const withSubdomains = proxy.exceptions.flatMap((name) =>
      /^[a-z]/i.test(name) ? [name, `.${name}`] : name,
    );
    await internet.setProxy({
      proxyRules: `${protocol}//${host}`,
      proxyBypassRules: withSubdomains.join(),
    });
  }
  return internet;
}

function toResponse(incoming: IncomingMessage): Response {
  const { statusCode: status, headers } = incoming;
  const body = WITHOUT_BODY.includes(status)
    ? null
    : Readable.toWeb(incoming as unknown as Readable);
  return new Response(body, {
    status,
    headers: Object.entries(headers).map(([name, value]) => [name, String(value)]),
  });
}

/** Only a proxy gets the name and password that the proxy variables hold. */
function answerProxy({ isProxy }: AuthInfo, signIn: SignIn): void {
  const proxy = isProxy ? proxyInEnvironment() : undefined;
  const { username = '', password = '' } = proxy ? new URL(proxy.url) : {};
  if (username) signIn(decodeOrKeep(username), decodeOrKeep(password));
  else signIn();
}

/** A second question means that the first answer was refused. */
export function answerProxyOnce(): (asked: AuthInfo, signIn: SignIn) => void {
  let hasSignedIn = false;
  return (asked, signIn) => {
    if (hasSignedIn) signIn();
    else answerProxy(asked, signIn);
    hasSignedIn = true;
  };
}

/** The same for bundles that are allowed online, as the handler of the app's `login` event. */
export function signInToProxy(
  event: Electron.Event,
  _page: unknown,
  _request: unknown,
  asked: AuthInfo,
  signIn: SignIn,
): void {
  event.preventDefault();
  answerProxy(asked, signIn);
}
