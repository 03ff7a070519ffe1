import { createHash, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { isLoopback } from '../../network/loopback';
import { invalidNonce, RestError } from '../../site/rest-error';

/** These routes install code, so they answer only a program on this computer that has the token. */
export function onlyScriptsWith(token: string): MiddlewareHandler {
  return ({ req }, next) => {
    // A page cannot leave these headers out, nor name another host after rebinding its own.
    const isFromPage = Boolean(req.header('Origin') || req.header('Sec-Fetch-Site'));
    if (isFromPage || !isLoopback(new URL(req.url))) {
      throw new RestError(403, 'rest_forbidden', 'Requests from web pages are refused.');
    }
    const given = req.header('X-WP-Nonce');
    if (!given) {
      throw new RestError(
        401,
        'rest_forbidden',
        'Send the token that Oddshell printed in X-WP-Nonce.',
      );
    }
    if (!timingSafeEqual(digest(given), digest(token))) throw invalidNonce();
    return next();
  };
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
