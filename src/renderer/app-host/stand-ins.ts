// Chromium has neither cookies nor service workers on a custom scheme, and apps assume both.

export const JAR_KEY = 'oddshell:cookies';

interface Cookie {
  pair: string;
  untilMs: number | null;
}

const nameOf = (pair: string): string => pair.slice(0, Math.max(0, pair.indexOf('='))).trim();

function liveCookies(): Cookie[] {
  const all = JSON.parse(localStorage.getItem(JAR_KEY) ?? '[]') as Cookie[];
  return all.filter(({ untilMs }) => untilMs === null || untilMs > Date.now());
}

function setCookie(line: unknown): void {
  const text = String(line);
  const pair = text.split(';')[0]?.trim() ?? '';
  const maxAge = /;\s*max-age=(-?\d+)/i.exec(text)?.[1];
  const expires = Date.parse(/;\s*expires=([^;]+)/i.exec(text)?.[1] ?? '');
  const lastsUntil = Number.isNaN(expires) ? null : expires;
  const untilMs = maxAge === undefined ? lastsUntil : Date.now() + Number(maxAge) * 1000;
  const others = liveCookies().filter((cookie) => nameOf(cookie.pair) !== nameOf(pair));
  localStorage.setItem(JAR_KEY, JSON.stringify([...others, { pair, untilMs }]));
}

export function provideCookies(view: Window): void {
  Object.defineProperty(view.document, 'cookie', {
    configurable: true,
    get: () =>
      liveCookies()
        .map(({ pair }) => pair)
        .join('; '),
    set: setCookie,
  });
}

/** Registering succeeds and installs nothing. The app's files are on this computer already. */
export function quietServiceWorkers(view: Window): void {
  const registration = Object.assign(new EventTarget(), {
    scope: new URL('.', view.location.href).href,
    installing: null,
    waiting: null,
    active: null,
    update: () => Promise.resolve(),
    unregister: () => Promise.resolve(true),
  });
  const container = Object.assign(new EventTarget(), {
    controller: null,
    ready: Promise.resolve(registration),
    register: () => Promise.resolve(registration),
    getRegistration: () => Promise.resolve(undefined),
    getRegistrations: () => Promise.resolve([]),
    startMessages: () => undefined,
  });
  Object.defineProperty(view.navigator, 'serviceWorker', { configurable: true, value: container });
}
