import type { Bundle } from '../../shared/bundle';
import { BAZAAR_ROUTE } from '../../shared/site-paths';
import type { HostPage } from '../frame/host-page';
import { onShellMessage, showToast, tellShell } from '../frame/shell-link';
import { callRest } from './rest';

/** ODD's apps began as Bazaar wares, and speak the same language under another name. */
const PREFIXES = ['bazaar:', 'odd.apps:'];
const DEFAULT_TOAST_MS = 4000;
/** What Bazaar's client subscribes to once it listens for routes. */
const ROUTE_EVENT = '__route__';
const DEFAULT_MIME = 'application/json';

type Message = Record<string, unknown>;
type Answer = (type: string, fields: Message) => void;

/** Answers what an app posts to its parent. */
export function hearApp(frame: HTMLIFrameElement, bundle: Bundle, page: HostPage): void {
  const subscriptions = new Map<unknown, Answer>();
  let clipboard: Message = {};
  let missedRoute: Message | undefined;
  const answerIn =
    (prefix: string): Answer =>
    (type, fields) =>
      frame.contentWindow?.postMessage({ ...fields, type: prefix + type }, location.origin);
  const toast = ({ message, level, duration }: Message): void =>
    showToast(message, level, duration ?? DEFAULT_TOAST_MS);

  function subscribe({ event }: Message, answer: Answer): void {
    subscriptions.set(event, answer);
    if (event !== ROUTE_EVENT || !missedRoute) return;
    answer('route', missedRoute);
    missedRoute = undefined;
  }

  const handlers = new Map<string, (message: Message, answer: Answer) => unknown>([
    ['toast', toast],
    ['notify', toast],
    ['error', ({ message }) => page.reportError(message)],
    [
      'badge',
      ({ count }) => callRest(bundle, `${BAZAAR_ROUTE}/badges/${bundle.manifest.slug}`, { count }),
    ],
    [
      'navigate',
      ({ ware, route }) =>
        tellShell({
          oddshell: 'navigate',
          slug: String(ware),
          route: typeof route === 'string' ? route : undefined,
        }),
    ],
    ['subscribe', subscribe],
    ['unsubscribe-all', () => subscriptions.clear()],
    ['emit', ({ event, data }) => tellShell({ oddshell: 'wareEvent', event: String(event), data })],
    ['query', (message, answer) => query(bundle, message, answer)],
    ['copy', ({ data, mime = DEFAULT_MIME }) => (clipboard = { data, mime })],
    [
      'paste',
      ({ id, mime = clipboard.mime }, answer) =>
        answer('paste-response', {
          id,
          data: (mime === clipboard.mime ? clipboard.data : null) ?? null,
        }),
    ],
  ]);

  addEventListener('message', ({ source, origin, data }: MessageEvent<unknown>) => {
    if (source !== frame.contentWindow || origin !== location.origin) return;
    const message = Object(data) as Message;
    const type = String(message.type);
    const prefix = PREFIXES.find((known) => type.startsWith(known));
    if (prefix) handlers.get(type.slice(prefix.length))?.(message, answerIn(prefix));
  });
  onShellMessage('wareEvent', (news) => subscriptions.get(news.event)?.('event', news));
  onShellMessage('route', (route) => {
    // Bazaar sends `route`, and its own client reads `data`.
    const message = { route, data: route };
    for (const prefix of PREFIXES) answerIn(prefix)('route', message);
    // An app that is still starting may not be listening yet.
    if (!subscriptions.has(ROUTE_EVENT)) missedRoute = message;
  });
}

async function query(bundle: Bundle, { id, path }: Message, answer: Answer): Promise<void> {
  const response = await callRest(bundle, String(path).replace(/^\/?/, '/')).catch(() => undefined);
  const data: unknown = await response?.json().catch(() => null);
  if (response?.ok) answer('query-response', { id, data });
  else answer('query-error', { id, status: response?.status ?? 0 });
}
