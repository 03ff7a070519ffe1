import { readFileSync, writeFileSync } from 'node:fs';
import { CASES } from './cases';
import type { Case } from './cases/case';

const RECORDING = new URL('recorded.jsonl', import.meta.url);
const ID_KEYS =
  /^(id|parent|post|author|featured_media|categories|tags|term_id|default_category|additional_data)$/;
const DAY_MS = 86_400_000;

export interface Target {
  /** What its URLs start with. */
  home: string;
  nonce: string;
  send(url: string, init: RequestInit & { headers: Record<string, string> }): Promise<Response>;
}

/** Sends every case in order, and gives the replies, normalised, by the title of each. */
export async function replay(target: Target) {
  const ids = new Map<string, number>();
  const withIds = (text: string) =>
    text.replace(/"#(\w+)"|#(\w+)/g, (whole, a, b) => String(ids.get(a ?? b) ?? whole));
  const replies = new Map<string, unknown>();
  for (const sent of CASES) {
    const [method, path = ''] = sent.request.split(' ');
    const isPlain = sent.body?.constructor === Object;
    const nonce = sent.nonce === undefined ? target.nonce : sent.nonce;
    const prefix = path.startsWith('/?') ? '' : '/wp-json';
    const response = await target.send(target.home + prefix + withIds(path), {
      method,
      body: isPlain ? withIds(JSON.stringify(sent.body)) : (sent.body as string | undefined),
      headers: {
        'User-Agent': 'Tests',
        ...(nonce && { 'X-WP-Nonce': nonce }),
        ...(isPlain && { 'Content-Type': 'application/json' }),
        ...sent.headers,
      },
    });
    const text = await response.text();
    const body = text && JSON.parse(text);
    if (sent.as) ids.set(sent.as, (body[0] ?? body).id);
    const headers = ['X-WP-Total', 'X-WP-TotalPages'].map((name) => response.headers.get(name));
    const pages = response.headers.get('Link')?.match(/<[^>]*>; rel="(prev|next)"/g) ?? [];
    const reply = { status: response.status, headers, pages, body };
    replies.set(titleOf(sent), normalise(reply, '', target.home));
  }
  return replies;
}

export function titleOf({ request, body, nonce, headers }: Case) {
  const shown = body instanceof FormData ? [...body.keys()] : Buffer.isBuffer(body) ? '…' : body;
  const details = [shown, headers, nonce === undefined ? undefined : { nonce }].filter(Boolean);
  return [request, ...details.map((detail) => JSON.stringify(detail))].join(' ');
}

/** Hides what two sites cannot share: ids, the present time, and their own addresses. */
function normalise(value: unknown, key: string, home: string): unknown {
  if (Array.isArray(value)) return value.map((item) => normalise(item, key, home));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [
        name,
        normalise(inner, key.endsWith('avatar_urls') ? 'avatar' : name, home),
      ]),
    );
  }
  if (typeof value === 'number') return value > 0 && ID_KEYS.test(key) ? '<id>' : value;
  if (typeof value !== 'string') return value;
  if (key === 'avatar') return '<avatar>';
  if (/^\d{4}-\d\d-\d\dT/.test(value) && Math.abs(Date.parse(value) - Date.now()) < 2 * DAY_MS) {
    return '<now>';
  }
  return value
    .replaceAll(home, '<home>')
    .replace(/<home>[^\s"'>]*/g, (url) => url.replace(/(?<!page=|%|%\d)\b\d+\b/g, 'N'))
    .replace(/^\d+(-revision)/, 'N$1')
    .replace(/^\d{4}\/\d\d\//, 'N/N/');
}

export function record(replies: Map<string, unknown>) {
  writeFileSync(RECORDING, [...replies].map((entry) => `${JSON.stringify(entry)}\n`).join(''));
}

export function recorded() {
  const lines = readFileSync(RECORDING, 'utf8').trim().split('\n');
  return new Map<string, unknown>(lines.map((line) => JSON.parse(line)));
}
