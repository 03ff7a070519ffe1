import type { Session } from 'electron';
import * as v from 'valibot';
import { assertApp, isFileApp } from '../../shared/bundle';
import { COOKIES_PATH, PERMISSIONS_PATH } from '../../shared/urls';
import type { AppSessions } from '../app-sessions/app-sessions';
import { readCookies, writeCookie } from '../app-sessions/cookies';
import type { BrowserForgetting } from '../app-sessions/forgetting';
import type { Library } from '../library/library';
import type { OwnSession } from '../serve/bundle-scheme';
import { answerCall } from '../serve/host-routes';
import type { PermissionAnswers } from '../bundle-data/permission-answers';
import type { ShellHandlers } from './handlers';

type Handlers = ShellHandlers<'prepareApp' | 'lockPointer'>;

export function appCommands(
  library: Library,
  apps: AppSessions,
  forgetting: BrowserForgetting,
): Handlers {
  return {
    async prepareApp(slug) {
      const app = assertApp(library.get(slug));
      if (!isFileApp(app)) throw new Error('A container app has no partition.');
      // It must not find what was purged from an app that had its slug.
      await forgetting.finish(app.host);
      return apps.prepare(app);
    },
    async lockPointer(slug, shell) {
      const guest = JSON.stringify(`webview[data-host="${library.get(slug).host}"]`);
      await shell.executeJavaScript(
        `void document.querySelector(${guest})?.requestPointerLock().catch(() => {})`,
        true,
      );
    },
  };
}

/** What an app's host page asks of its own session. */
export function sessionRoutes(
  session: Session,
  host: string,
  answers: PermissionAnswers,
): OwnSession['routes'] {
  return {
    [PERMISSIONS_PATH]: (request) => answerCall(request, v.object({}), () => answers.of(host)),
    [COOKIES_PATH]: (request) =>
      answerCall(request, v.object({ line: v.optional(v.string()) }), async ({ line }) => {
        if (line !== undefined) await writeCookie(session, host, line);
        return readCookies(session);
      }),
  };
}
