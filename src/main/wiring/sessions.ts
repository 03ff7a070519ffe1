// What every session serves, and the guards on it and on its pages.
import { app, session, type Session } from 'electron';
import type { Problem } from '../../shared/activity';
import {
  BUNDLE_SCHEME,
  FILE_ACCESS_PATH,
  LEAVE_PATH,
  PRINT_PATH,
  SHELL_SCHEME,
} from '../../shared/urls';
import { offerContextMenu } from '../app/menus/context-menu';
import { guardContainerPages } from '../guards/container-pages';
import { handleDownloads } from '../guards/downloads';
import { guardGuests, hearGuests } from '../guards/guests';
import { NavigationGuard } from '../guards/navigation';
import { showPdfBlobs } from '../guards/pdf-blobs';
import { PermissionGuard } from '../guards/permissions';
import { banUdp, guardNetwork } from '../guards/session-network';
import { sessionRoutes } from '../handlers/apps';
import { signInToProxy } from '../network/chromium/internet-session';
import { trustSystemCertificates } from '../network/chromium/session-certificates';
import { useTransport } from '../network/transport';
import { bundleScheme, type OwnSession } from '../serve/bundle-scheme';
import { shellScheme } from '../serve/shell-scheme';
import { createRestApi } from '../site/rest-api';

import type { Parts } from './parts';

export async function serveAndGuard(parts: Parts): Promise<void> {
  const { library, apps, gate, questions, internet, link, folders } = parts;
  useTransport((url, request) => internet.send(url, request));
  app.on('login', signInToProxy);
  const navigation = new NavigationGuard(library, apps, gate, questions, parts.unsaved, (page) =>
    parts.stages.sceneIn(page),
  );
  app.on('web-contents-created', (_, page) => {
    navigation.guard(page);
    parts.unsaved.hearInput(page, apps.hostOf(page.session));
    guardGuests(page, library, apps, folders.preload);
    hearGuests(page, apps, link);
    banUdp(page);
    offerContextMenu(page, apps);
    showPdfBlobs(page, apps);
    parts.tools.follow(page);
  });
  session.defaultSession.protocol.handle(SHELL_SCHEME, shellScheme(folders.pages));
  guardContainerPages(session.defaultSession);
  await equipSession(parts, session.defaultSession);
}

/** For the shell's session, which widgets and scenes share, or for the session of the app at `host`. */
export async function equipSession(parts: Parts, given: Session, host?: string): Promise<void> {
  const {
    library,
    preferences,
    monitor,
    questions,
    values,
    sites,
    badges,
    devServers,
    gate,
    answers,
    folders,
  } = parts;
  const report = (problem: Problem): void => monitor.problems.emit(problem);
  const permissions = new PermissionGuard(library, preferences, answers, questions, host);
  const own: OwnSession | undefined =
    host === undefined
      ? undefined
      : {
          host,
          routes: {
            ...sessionRoutes(given, host, answers),
            [FILE_ACCESS_PATH]: permissions.answerFileCall,
            [LEAVE_PATH]: (request) => parts.unsaved.answerLinkCall(request, host),
            [PRINT_PATH]: (request) => parts.printer.answer(request, given, library.atHost(host)),
          },
          onRedirect: (url) => gate.mayReach(host, url) || gate.tellOfBlocked(host, url),
        };
  const handler = bundleScheme(
    {
      library,
      folders,
      values,
      devServers,
      report,
      imports: parts.imports,
      shares: parts.shares,
      restApi: createRestApi({ values, sites, badges, notes: parts.notes, report }),
      showDialog: (bundle, asked) => questions.showDialog(bundle, asked),
    },
    own,
  );
  for (const scheme of own ? [BUNDLE_SCHEME, 'http'] : [BUNDLE_SCHEME])
    given.protocol.handle(scheme, handler);
  permissions.guard(given);
  handleDownloads(given, (text) => questions.tell(library.atHost(host), text));
  trustSystemCertificates(given);
  await guardNetwork(given, gate, parts.internet, host);
}
