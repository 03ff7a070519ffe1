import path from 'node:path';
import { app, webContents, type Session } from 'electron';
import * as v from 'valibot';
import type { Bundle } from '../../shared/bundle';
import { ASKED_PERMISSIONS } from '../../shared/permissions';
import { originOfUrl, SHELL_ORIGIN } from '../../shared/urls';
import type { Library } from '../library/library';
import type { PreferenceStore } from '../preferences/preference-store';
import { answerCall } from '../serve/host-routes';
import type { PermissionAnswers } from '../bundle-data/permission-answers';
import { hostBehind } from '../shell/frames';
import type { Questions } from '../shell/questions';
import { PickedFiles, type FileUse } from './picked-files';

/** Electron 45 asks for the second where earlier ones ask for the first. */
const FOR_SOUND = new Set(['media', 'display-capture']);

const FILE_CALL = v.object({ isWrite: v.boolean(), isFromSaveDialog: v.boolean() });

// Chromium grants all but the last only on a click or a key press.
const HARMLESS = new Set([
  'fullscreen',
  'pointerLock',
  'clipboard-sanitized-write',
  'persistent-storage',
]);

/** In one session, every browser permission is denied, unless it is harmless or the user has granted it. */
export class PermissionGuard {
  readonly #files = new PickedFiles((use) => this.#askForFile(use));

  constructor(
    private readonly library: Library,
    private readonly preferences: PreferenceStore,
    private readonly answers: PermissionAnswers,
    private readonly questions: Questions,
    /** The app whose session this is. No picker opens in the one that scenes and widgets share. */
    private readonly appHost?: string,
  ) {}

  /** For an app's host page, which asks where a browser would have asked by itself. */
  answerFileCall = (request: Request): Promise<Response> =>
    answerCall(request, FILE_CALL, ({ isWrite, isFromSaveDialog }) =>
      this.#files.askForRefused(isWrite, isFromSaveDialog),
    );

  guard(session: Session): void {
    session.setPermissionCheckHandler((_page, permission: string, origin, details) =>
      permission === 'fileSystem'
        ? hostBehind(origin) !== undefined && this.#files.allows(fileUseIn(details))
        : this.#isGranted(permission, origin),
    );
    session.setPermissionRequestHandler((page, permission, grant, details) => {
      // Electron would crash, so the shell locks the pointer for a guest instead:
      // https://github.com/electron/electron/issues/46835
      if (permission === 'pointerLock' && page.getType() === 'webview') return grant(false);
      const bundle = this.library.atHost(hostBehind(details.requestingUrl));
      if (this.#isGranted(permission, details.requestingUrl)) grant(true);
      else if (!bundle) grant(false);
      else if (permission === 'fileSystem') void this.#files.ask(fileUseIn(details)).then(grant);
      else void this.#ask(bundle, permission).then(grant);
    });
    onLastPageClosed(session, () => this.#files.forget());
    session.on('file-system-access-restricted', (_, { origin, path: place }, decide) => {
      decide('deny');
      this.questions.tellOfRefusal(this.library.atHost(hostBehind(origin)), `open ${place}`);
    });
  }

  #isGranted(permission: string, url: string): boolean {
    if (FOR_SOUND.has(permission)) {
      return originOfUrl(url) === SHELL_ORIGIN && this.preferences.current.audioReactive;
    }
    if (!(permission in ASKED_PERMISSIONS)) return HARMLESS.has(permission);
    return this.answers.of(hostBehind(url) ?? '')[permission] === true;
  }

  async #ask(bundle: Bundle, permission: string): Promise<boolean> {
    const { host, manifest } = bundle;
    const wish = ASKED_PERMISSIONS[permission];
    if (!wish) this.questions.tellOfRefusal(bundle, `use the "${permission}" permission`);
    if (!wish || permission in this.answers.of(host)) return false;
    const answer = await this.questions.confirm(host, {
      title: `Let ${manifest.name} ${wish}?`,
      message: 'Your answer is remembered. You can take it back in its details, in the Shop.',
      acceptLabel: 'Allow',
    });
    if (answer !== undefined) this.answers.remember(host, permission, answer);
    return answer === true;
  }

  async #askForFile({ filePath, isDirectory, isWrite }: FileUse): Promise<boolean> {
    const bundle = this.library.atHost(this.appHost);
    if (!bundle) return false;
    const what = `${isDirectory ? 'the files in ' : ''}${path.basename(filePath)}`;
    const answer = await this.questions.confirm(bundle.host, {
      title: `Let ${bundle.manifest.name} ${isWrite ? 'change' : 'read'} ${what}?`,
      message: `${filePath}\nThis lasts until you close the app.`,
      acceptLabel: 'Allow',
    });
    return answer === true;
  }
}

function fileUseIn(details: object): FileUse {
  const {
    filePath = '',
    isDirectory = false,
    fileAccessType,
  } = details as {
    filePath?: string;
    isDirectory?: boolean;
    fileAccessType?: string;
  };
  return { filePath, isDirectory, isWrite: fileAccessType === 'writable' };
}

function onLastPageClosed(session: Session, listener: () => void): void {
  const isOpen = (): boolean =>
    webContents.getAllWebContents().some((page) => !page.isDestroyed() && page.session === session);
  app.on('web-contents-created', (_, page) => {
    if (page.session === session) page.once('destroyed', () => isOpen() || listener());
  });
}
