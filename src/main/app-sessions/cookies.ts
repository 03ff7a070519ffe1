// Chromium has no cookies on our scheme. An app's are kept under its web address, whichever it uses.
import type { Session } from 'electron';
import { webOriginOf } from '../../shared/urls';

/** Chromium's own limit. An app is never "closed" as a tab is, so a cookie with no end lasts this long. */
const LONGEST_LIFE_MS = 400 * 24 * 60 * 60_000;

export async function readCookies(session: Session): Promise<string> {
  const cookies = await session.cookies.get({});
  const own = cookies.filter(({ domain, httpOnly }) => domain?.endsWith('.localhost') && !httpOnly);
  return own.map(({ name, value }) => (name ? `${name}=${value}` : value)).join('; ');
}

/** Takes what a page assigns to `document.cookie`. Like a browser, it ignores what it cannot use. */
export async function writeCookie(session: Session, host: string, line: string): Promise<void> {
  const maxAge = /;\s*max-age=(-?\d+)/i.exec(line)?.[1];
  const expires = Date.parse(/;\s*expires=([^;]+)/i.exec(line)?.[1] ?? '');
  const untilMs = maxAge === undefined ? expires : Date.now() + Number(maxAge) * 1000;
  await saveCookie(
    session,
    host,
    line.split(';')[0] ?? '',
    Number.isNaN(untilMs) ? null : untilMs,
  ).catch(() => undefined);
}

export async function saveCookie(
  session: Session,
  host: string,
  pair: string,
  untilMs: number | null,
): Promise<void> {
  const at = pair.indexOf('=');
  const [name, value] = [pair.slice(0, Math.max(0, at)).trim(), pair.slice(at + 1).trim()];
  const url = webOriginOf(host);
  if (untilMs !== null && untilMs <= Date.now()) return session.cookies.remove(url, name);
  const expirationDate = (untilMs ?? Date.now() + LONGEST_LIFE_MS) / 1000;
  await session.cookies.set({
    url,
    name,
    value,
    path: '/',
    expirationDate,
    secure: /^__(Host|Secure)-/i.test(name),
  });
}
